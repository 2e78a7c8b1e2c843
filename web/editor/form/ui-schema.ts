import type { UiSchema } from '@rjsf/utils';
import { headerKeysOf, type Format } from '../../../core/format/format.ts';
import { keyIn, KEYS, type KeyTable } from '../../../core/format/keys.ts';

/** Gives each key of `layout` its label and help from the format's table. */
function labelled(table: KeyTable, layout: Record<string, UiSchema>): UiSchema {
  const keys = Object.keys({ ...layout, ...table });
  const entries = keys.map((key): [string, UiSchema] => {
    const known = keyIn(table, key);
    const help = known?.help === undefined ? {} : { 'ui:help': known.help };
    return [key, { ...(known && { 'ui:title': known.label, ...help }), ...layout[key] }];
  });
  return { 'ui:order': keys, ...Object.fromEntries(entries) };
}

const ADVANCED = { 'ui:advanced': true };
const HALF = { 'ui:width': 'half' };
const TEXTAREA = { 'ui:widget': 'textarea' };
const SNAKE_CASE = { 'ui:widget': 'snakeCase' };
const LINKS = { 'ui:section': 'Dependencies and files' };
const RULES = { 'ui:section': 'Rules' };

function header(format: Format): UiSchema {
  const { maturity } = format;
  return labelled(headerKeysOf(format), {
    class_name: { 'ui:widget': 'className', 'ui:width': maturity ? 'two-thirds' : 'full' },
    ...(maturity && { [maturity.key]: { 'ui:width': 'third' } }),
    superclasses: { 'ui:field': 'superclasses' },
    abstract: { 'ui:width': 'two-thirds' },
    class_version: { 'ui:widget': 'version', 'ui:width': 'third' },
    value_kind: { 'ui:field': 'valueKind', ...ADVANCED },
  });
}

const FIELD = labelled(KEYS.field, {
  name: { ...SNAKE_CASE, ...HALF },
  type: { 'ui:widget': 'type', ...HALF },
  documentation: TEXTAREA,
  mustBeNonEmpty: HALF,
  mustBeScalar: HALF,
  constraints: { 'ui:field': 'constraints', 'ui:layout': 'group' },
  default_value: { 'ui:field': 'value', ...HALF },
  ontology: { 'ui:field': 'term', ...HALF },
  fields: { 'ui:entry': 'sub-field' },
  discriminator: { 'ui:widget': 'discriminator', ...HALF, ...ADVANCED },
  blank_value: { 'ui:field': 'value', ...HALF, ...ADVANCED },
  queryable: { ...HALF, ...ADVANCED },
  mustNotHaveNaN: { ...HALF, ...ADVANCED },
  placement: {
    'ui:enumNames': {
      declaring_class: 'With this class',
      concrete_class: 'With the concrete subclass',
    },
    ...HALF,
    ...ADVANCED,
  },
  needs_ndi: { ...HALF, ...ADVANCED },
});

function dependency({ conventions }: Format): UiSchema {
  const numbered = { 'ui:help': 'Any number of them. The name then ends in `_#`.' };
  return labelled(KEYS.dependency, {
    name: SNAKE_CASE,
    documentation: TEXTAREA,
    must_refer_to_document_class: { 'ui:field': 'classList' },
    multiple: { ...HALF, ...(conventions.numberedDependencies && numbered) },
    mustBeNonEmpty: HALF,
    ordered: HALF,
    min_count: HALF,
    max_count: HALF,
    referent_unique_by: { 'ui:field': 'oneOrMore', ...ADVANCED },
    ndi_mustBeNonEmpty: { 'ui:field': 'statedFlag', ...ADVANCED },
  });
}

const RULE: UiSchema = {
  'ui:order': ['name', 'statement', 'fields'],
  name: { 'ui:title': 'Name', ...SNAKE_CASE },
  statement: {
    'ui:title': 'Condition',
    'ui:help': 'What has to hold, in a sentence.',
    ...TEXTAREA,
  },
  fields: { 'ui:title': 'Fields that it concerns', 'ui:help': 'Write a sub-field as `a.b`.' },
};

const CANONICAL_UNIT: UiSchema = {
  field: { 'ui:title': 'Sub-field', ...HALF },
  unit: { 'ui:title': 'Unit', 'ui:field': 'term', ...HALF },
};

/** Shapes the form that RJSF makes from the meta-schema. A key that it does not name shows up as it is. */
function builtIn(format: Format): UiSchema {
  const layout = labelled(KEYS.class, {
    document_class: { 'ui:section': 'Class', 'ui:label': false, ...header(format) },
    fields: { 'ui:section': 'Fields', 'ui:entry': 'field', items: FIELD },
    depends_on: { ...LINKS, 'ui:entry': 'dependency', items: dependency(format) },
    file: {
      ...LINKS,
      'ui:entry': 'file',
      items: labelled(KEYS.file, { name: {}, documentation: TEXTAREA }),
    },
    directory: {
      ...LINKS,
      'ui:entry': 'directory',
      items: labelled(KEYS.directory, { name: SNAKE_CASE, documentation: TEXTAREA }),
    },
    require_inherited: { ...RULES, 'ui:field': 'requireInherited' },
    rules: { ...RULES, 'ui:title': 'Conditions', 'ui:entry': 'rule', items: RULE },
    canonical: { ...RULES, 'ui:entry': 'canonical unit', items: CANONICAL_UNIT },
  });
  return { 'ui:label': false, ...layout };
}

function isGroup(value: unknown): value is UiSchema {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Merges two uiSchemas. An order is followed by the built-in one and by `*`, which RJSF needs. */
function overlay(usual: UiSchema, given: UiSchema): UiSchema {
  return Object.fromEntries(
    Object.keys({ ...usual, ...given }).map((key) => {
      const [under, over] = [usual[key], given[key]] as unknown[];
      if (key === 'ui:order') return [key, [...new Set([over ?? [], under ?? [], '*'].flat())]];
      const value = over ?? under;
      return [
        key,
        isGroup(value) ? overlay(isGroup(under) ? under : {}, isGroup(over) ? over : {}) : value,
      ];
    }),
  );
}

export function uiSchemaWith(format: Format, overrides: UiSchema): UiSchema {
  return overlay(builtIn(format), overrides);
}
