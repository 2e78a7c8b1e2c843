import {
  getUiOptions,
  type FieldTemplateProps,
  type ObjectFieldTemplateProps,
  type UiSchema,
} from '@rjsf/utils';
import { createContext, Fragment, use, type ReactNode } from 'react';
import { useEditing } from '../editor-context.ts';
import { Control, InlineFindings, type ControlProps } from '../inputs/control.tsx';
import { FamilyControl } from './family-control.tsx';
import { StrayKeys } from './stray-keys.tsx';
import { TopicControl } from './topic-control.tsx';
import { SETTINGS_SECTION } from './ui-schema.ts';

function layoutOf({ schema, uiSchema }: FieldTemplateProps): ControlProps['layout'] {
  const { field, layout } = getUiOptions(uiSchema);
  if (layout === 'bare' || field === 'entries' || (!field && schema.type === 'object'))
    return 'group';
  return !field && schema.type === 'boolean' ? 'checkbox' : 'input';
}

export function FieldTemplate(props: FieldTemplateProps): ReactNode {
  const { fieldPathId, uiSchema, label, rawHelp, rawDescription, hidden, children } = props;
  const { label: hasLabel = true, width, field, layout: style } = getUiOptions(uiSchema);
  if (hidden) return null;
  if (!hasLabel && !field) return children;
  const layout = layoutOf(props);
  return (
    <Control
      path={fieldPathId.path}
      label={label}
      help={rawHelp ?? rawDescription}
      layout={layout}
      className={[typeof width === 'string' && `width-${width}`, typeof style === 'string' && style]
        .filter(Boolean)
        .join(' ')}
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

function sectionOf(ui: unknown, fallback: string): string {
  const { section } = getUiOptions(ui as UiSchema | undefined);
  return typeof section === 'string' ? section : fallback;
}

const HEADER = 'document_class';

/** The class's header is spread over several sections. This is the one being drawn. */
const SectionContext = createContext('');

function ClassSections({ properties, uiSchema }: ObjectFieldTemplateProps): ReactNode {
  const shown = properties.filter(({ hidden }) => !hidden);
  const titleOf = ({ name }: Property): string => sectionOf(uiSchema?.[name], 'More');
  const header = uiSchema?.[HEADER] as UiSchema | undefined;
  const headerTitles = Object.entries(header ?? {})
    .flatMap(([key, ui]) => (key.startsWith('ui:') ? [] : sectionOf(ui, '')))
    .filter(Boolean);
  const titles = [...new Set([...shown.map(titleOf), ...headerTitles, SETTINGS_SECTION])];
  const drawn = useEditing().isPainted
    ? undefined
    : titles.indexOf(sectionOf(uiSchema?.fields, 'More')) + 1;
  return (
    <>
      <StrayKeys path={[]} />
      {titles.slice(0, drawn).map((title) => (
        <section key={title} className="form-section" aria-label={title}>
          <h2>{title}</h2>
          <SectionContext value={title}>
            {contents(
              shown.filter(
                (property) =>
                  titleOf(property) === title ||
                  (property.name === HEADER && headerTitles.includes(title)),
              ),
            )}
          </SectionContext>
          {title === SETTINGS_SECTION && (
            <div className="form-grid">
              <FamilyControl />
              <TopicControl />
            </div>
          )}
        </section>
      ))}
    </>
  );
}

function ObjectInputs({
  fieldPathId: { path },
  properties,
  uiSchema,
}: ObjectFieldTemplateProps): ReactNode {
  const drawn = use(SectionContext);
  const isHeader = path.join() === HEADER;
  const home = isHeader ? sectionOf(uiSchema, '') : '';
  const titleOf = ({ name }: Property): string => sectionOf(uiSchema?.[name], home);
  const shown = properties.filter(
    (property) => !property.hidden && (!isHeader || titleOf(property) === drawn),
  );
  const advanced = shown.filter(
    ({ name }) => getUiOptions(uiSchema?.[name] as UiSchema | undefined).advanced,
  );
  // Unless the config puts them earlier, sub-fields come last. Otherwise the field's own inputs would seem to be those of the last one.
  const nested = shown
    .slice(shown.findIndex(({ name }) => name === 'default_value') + 1)
    .filter(
      (property) =>
        path[0] === 'fields' && property.name === 'fields' && !advanced.includes(property),
    );
  const grids = (group: Property[]): ReactNode =>
    [...new Set(group.map(titleOf))].map((title) => {
      const grid = (
        <div key={title} className="form-grid">
          {contents(group.filter((property) => titleOf(property) === title))}
        </div>
      );
      if (isHeader || !title) return grid;
      return (
        <fieldset key={title} className="control titled-group">
          <legend>{title}</legend>
          {grid}
        </fieldset>
      );
    });
  return (
    <>
      {(!isHeader || drawn === home) && (
        <>
          <InlineFindings path={path} ownOnly />
          <StrayKeys path={path} />
        </>
      )}
      {grids(shown.filter((property) => ![...advanced, ...nested].includes(property)))}
      {advanced.length > 0 && (
        <details className="more-settings">
          <summary>More settings</summary>
          {grids(advanced)}
        </details>
      )}
      {grids(nested)}
    </>
  );
}

export function ObjectFieldTemplate(props: ObjectFieldTemplateProps): ReactNode {
  return props.fieldPathId.path.length === 0 ? (
    <ClassSections {...props} />
  ) : (
    <ObjectInputs {...props} />
  );
}
