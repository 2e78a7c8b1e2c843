import type { WidgetProps } from '@rjsf/utils';
import { useDeferredValue, useRef, type ReactNode } from 'react';
import { isSnakeCase, toSnakeCase } from '../../../core/class/names.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { similarNames } from '../../viewer/unknown-class.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { renameReferences } from '../draft/rename-class.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { usePath } from './path-context.ts';
import { textOf, TextWidget } from './plain-widgets.tsx';

function useIsEdit(): boolean {
  return useEditorState((state) => activeClass(state).base !== null);
}

export function SnakeCaseWidget(props: WidgetProps): ReactNode {
  const path = usePath();
  // A dependency's name may end in `_#`.
  const [, stem = '', ending = ''] = /^(.*?)(_#)?$/s.exec(textOf(props)) ?? [];
  const better = isSnakeCase(stem) ? '' : toSnakeCase(stem);
  const take = (): void => {
    props.onChange(better + ending);
    document.getElementById(inputId(path))?.focus();
  };
  return (
    <>
      <TextWidget {...props} />
      {better && !props.readonly && (
        <button type="button" className="link-button suggestion" onClick={take}>
          Use <code>{better + ending}</code>
        </button>
      )}
    </>
  );
}

function SimilarClasses({ name }: { name: string }): ReactNode {
  const { root } = useSite();
  const { set } = useEditing();
  const similar = name.length < 3 ? [] : similarNames(name, [...set.classes.keys()]);
  if (similar.length === 0) return null;
  return (
    <p className="help">
      Similar classes:{' '}
      {similar.map((other, index) => (
        <span key={other}>
          {index > 0 && ', '}
          <a href={root + routes.class(other)} target="_blank">
            {other}
          </a>
        </span>
      ))}
    </p>
  );
}

/** A half-typed name can be empty or taken, so references only follow a valid, unused name. */
function useRenaming(props: WidgetProps): (name: string) => void {
  const { store, set } = useEditing();
  const lastOwn = useRef<string>(undefined);
  return (name) => {
    const { draft, active } = store.state;
    const isOwn = (text: string): boolean =>
      isSnakeCase(text) &&
      !set.classes.has(text) &&
      draft.classes.every((one, index) => index === active || nameOf(one) !== text);
    if (isOwn(textOf(props))) lastOwn.current = textOf(props);
    props.onChange(name);
    if (lastOwn.current && isOwn(name)) renameReferences(store, lastOwn.current, name);
  };
}

export function ClassNameWidget(props: WidgetProps): ReactNode {
  const rename = useRenaming(props);
  const name = useDeferredValue(toSnakeCase(textOf(props)));
  // Stored documents and other classes know a class by its name.
  if (useIsEdit()) return <TextWidget {...props} readonly />;
  return (
    <>
      <SnakeCaseWidget {...props} onChange={rename} />
      <SimilarClasses name={name} />
    </>
  );
}

export function VersionWidget(props: WidgetProps): ReactNode {
  const isEdit = useIsEdit();
  return (
    <>
      <TextWidget {...props} readonly={isEdit || props.readonly} />
      {isEdit && <p className="help">It is raised for you in the review.</p>}
    </>
  );
}
