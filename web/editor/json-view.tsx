import type { ReactNode } from 'react';
import { useEditorState, useInput } from './editor-context.ts';
import { Control } from './inputs/control.tsx';
import { CLASS_JSON } from './inputs/formats.ts';
import { ParsedInput } from './inputs/parsed-input.tsx';

const WHOLE_CLASS = [] as const;

export function JsonView({ onEdit }: { onEdit: () => void }): ReactNode {
  const { pending, setPending } = useInput(WHOLE_CLASS);
  const active = useEditorState((state) => state.active);

  return (
    <div className="json-view" onInput={onEdit}>
      <Control
        path={WHOLE_CLASS}
        label="The class as JSON"
        help="The same draft as in the form."
        ownFindingsOnly
      >
        <ParsedInput key={active} path={WHOLE_CLASS} format={CLASS_JSON} multiline />
      </Control>
      {pending !== undefined && (
        <p>
          The form opens again once this can be read.{' '}
          <button type="button" className="link-button" onClick={() => setPending(undefined)}>
            Go back to the last readable JSON
          </button>
        </p>
      )}
    </div>
  );
}
