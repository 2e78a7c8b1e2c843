import type { WidgetProps } from '@rjsf/utils';
import { useDeferredValue, type ReactNode } from 'react';
import { isSnakeCase, toSnakeCase } from '../../../core/class/names.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { similarNames } from '../../../core/text/near-names.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { activeClass } from '../draft/draft-store.ts';
import { baseModel } from '../draft/draft.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { usePath } from './path-context.ts';
import { textOf, TextWidget } from './plain-widgets.tsx';

function useIsEdit(): boolean {
  return useEditorState((state) => activeClass(state).base !== null);
}

/** The name in snake_case. Empty if it is so already. */
export function betterName(name: string): string {
  // A dependency's name may end in `_#`.
  const [, stem = '', ending = ''] = /^(.*?)(_#)?$/s.exec(name) ?? [];
  const better = isSnakeCase(stem) ? '' : toSnakeCase(stem);
  return better && better + ending;
}

export function NameSuggestion({
  path,
  name,
  onTake,
}: {
  path: JsonPath;
  name: string;
  onTake: (name: string) => void;
}): ReactNode {
  const take = (): void => {
    onTake(name);
    document.getElementById(inputId(path))?.focus();
  };
  return (
    name && (
      <button type="button" className="link-button suggestion" onClick={take}>
        Use <code>{name}</code>
      </button>
    )
  );
}

export function SnakeCaseWidget(props: WidgetProps): ReactNode {
  return (
    <>
      <TextWidget {...props} />
      <NameSuggestion
        path={usePath()}
        name={props.readonly ? '' : betterName(textOf(props))}
        onTake={props.onChange}
      />
    </>
  );
}

function LockedName(props: WidgetProps): ReactNode {
  const { root } = useSite();
  return (
    <>
      <TextWidget {...props} readonly />
      <p className="help">
        The name is locked, because stored documents and other classes know the class by it. A
        rename changes those classes too, and is a proposal of its own:{' '}
        <a href={root + routes.new({ rename: textOf(props) })}>rename this class</a>.
      </p>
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

export function ClassNameWidget(props: WidgetProps): ReactNode {
  const name = useDeferredValue(toSnakeCase(textOf(props)));
  if (useIsEdit()) return <LockedName {...props} />;
  return (
    <>
      <SnakeCaseWidget {...props} />
      <p className="help">
        Lower case with underscores, such as <code>spike_waveform</code>.
      </p>
      <SimilarClasses name={name} />
    </>
  );
}

export function VersionWidget(props: WidgetProps): ReactNode {
  const isEdit = useIsEdit();
  const isWritten = useEditorState((state) => {
    const { base } = activeClass(state);
    return base !== null && baseModel(base).version !== textOf(props);
  });
  return (
    <>
      <TextWidget {...props} readonly={isEdit || props.readonly} />
      {isEdit && (
        <p className="help">
          {isWritten
            ? 'It was set in the JSON, and stays so unless you choose another in the review.'
            : 'It is raised for you in the review.'}
        </p>
      )}
    </>
  );
}
