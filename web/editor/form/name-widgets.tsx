import type { WidgetProps } from '@rjsf/utils';
import { useDeferredValue, type ReactNode } from 'react';
import { isSnakeCase, toSnakeCase } from '../../../core/class/names.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { similarNames } from '../../viewer/unknown-class.tsx';
import { activeClass } from '../draft/draft-store.ts';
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

export function ClassNameWidget(props: WidgetProps): ReactNode {
  const name = useDeferredValue(toSnakeCase(textOf(props)));
  // Stored documents and other classes know a class by its name.
  if (useIsEdit()) return <TextWidget {...props} readonly />;
  return (
    <>
      <SnakeCaseWidget {...props} />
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
