import {
  getUiOptions,
  type FieldTemplateProps,
  type ObjectFieldTemplateProps,
  type UiSchema,
} from '@rjsf/utils';
import { Fragment, type ReactNode } from 'react';
import { Control, InlineFindings, type ControlProps } from '../inputs/control.tsx';
import { FamilyControl } from './family-control.tsx';
import { StrayKeys } from './stray-keys.tsx';
import { TopicControl } from './topic-control.tsx';

function layoutOf({ schema, uiSchema }: FieldTemplateProps): ControlProps['layout'] {
  const { field, layout } = getUiOptions(uiSchema);
  if (layout === 'group' || field === 'entries' || (!field && schema.type === 'object'))
    return 'group';
  return !field && schema.type === 'boolean' ? 'checkbox' : 'input';
}

export function FieldTemplate(props: FieldTemplateProps): ReactNode {
  const { fieldPathId, uiSchema, label, rawHelp, rawDescription, hidden, children } = props;
  const { label: hasLabel = true, width, field } = getUiOptions(uiSchema);
  if (hidden) return null;
  if (!hasLabel && !field) return children;
  const layout = layoutOf(props);
  return (
    <Control
      path={fieldPathId.path}
      label={label}
      help={rawHelp ?? rawDescription}
      layout={layout}
      className={typeof width === 'string' ? `width-${width}` : undefined}
      ownFindingsOnly={layout === 'group'}
    >
      {children}
    </Control>
  );
}

type Property = ObjectFieldTemplateProps['properties'][number];

function contents(properties: readonly Property[]): ReactNode {
  return properties.map(({ name, content }) => <Fragment key={name}>{content}</Fragment>);
}

export function ObjectFieldTemplate({
  fieldPathId: { path },
  properties,
  uiSchema,
}: ObjectFieldTemplateProps): ReactNode {
  const shown = properties.filter(({ hidden }) => !hidden);
  const optionsOf = ({ name }: Property): ReturnType<typeof getUiOptions> =>
    getUiOptions(uiSchema?.[name] as UiSchema | undefined);

  if (path.length === 0) {
    const titleOf = (property: Property): string => {
      const { section } = optionsOf(property);
      return typeof section === 'string' ? section : 'More';
    };
    const sections = [...new Set(shown.map(titleOf))].map((title) => {
      const inside = shown.filter((property) => titleOf(property) === title);
      return (
        <section key={title} className="form-section" aria-label={title}>
          <h2>{title}</h2>
          {contents(inside)}
        </section>
      );
    });
    return (
      <>
        <StrayKeys path={path} />
        {sections}
      </>
    );
  }

  const advanced = shown.filter((property) => optionsOf(property).advanced);
  return (
    <>
      <InlineFindings path={path} ownOnly />
      <StrayKeys path={path} />
      <div className="form-grid">
        {contents(shown.filter((property) => !advanced.includes(property)))}
        {path.join() === 'document_class' && (
          <>
            <FamilyControl />
            <TopicControl />
          </>
        )}
      </div>
      {advanced.length > 0 && (
        <details className="more-settings">
          <summary>More settings</summary>
          <div className="form-grid">{contents(advanced)}</div>
        </details>
      )}
    </>
  );
}
