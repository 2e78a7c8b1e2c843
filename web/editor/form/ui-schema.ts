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
const RULES = { 'ui:section': 'Rules' };
const FILES = { 'ui:section': 'Files' };
const ROW = { 'ui:row': true };
const ROW_NAME = { ...ROW, ...SNAKE_CASE, ...HALF };
const ROW_DOCUMENTATION = { ...ROW, ...TEXTAREA, 'ui:width': 'full' };

/** The last section, for what few people need to change. */
export const SETTINGS_SECTION = 'Settings';
const SETTINGS = { 'ui:section': SETTINGS_SECTION };

function header(format: Format): UiSchema {
  const { maturity } = format;
  return labelled(headerKeysOf(format), {
    class_name: { 'ui:widget': 'className', ...HALF },
    superclasses: { 'ui:field': 'superclasses', ...HALF },
    ...(maturity && { [maturity.key]: { ...SETTINGS, ...HALF } }),
    class_version: { 'ui:widget': 'version', ...SETTINGS, ...HALF },
    abstract: SETTINGS,
    value_kind: { 'ui:field': 'valueKind', ...SETTINGS, ...ADVANCED },
  });
}

const FIELD = labelled(KEYS.field, {
  name: ROW_NAME,
  mustBeScalar: ROW,
  type: { ...ROW, 'ui:widget': 'type', ...HALF },
  mustBeNonEmpty: ROW,
  documentation: ROW_DOCUMENTATION,
  constraints: { 'ui:field': 'constraints', 'ui:layout': 'bare' },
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
    name: { ...ROW_NAME, 'ui:placeholder': 'such as subject_id' },
    mustBeNonEmpty: ROW,
    documentation: ROW_DOCUMENTATION,
    must_refer_to_document_class: { 'ui:field': 'classList' },
    multiple: { ...HALF, ...(conventions.numberedDependencies && numbered) },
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
    depends_on: {
      'ui:section': 'What it belongs to',
      'ui:entry': 'dependency',
      'ui:layout': 'untitled',
      items: dependency(format),
    },
    fields: { 'ui:section': 'Fields', 'ui:entry': 'field', 'ui:layout': 'untitled', items: FIELD },
    file: {
      ...FILES,
      'ui:entry': 'file',
      'ui:layout': 'untitled',
      items: labelled(KEYS.file, {
        name: { ...ROW, ...HALF, 'ui:placeholder': 'such as spikes.bin' },
        documentation: ROW_DOCUMENTATION,
      }),
    },
    directory: {
      ...FILES,
      'ui:entry': 'directory',
      items: labelled(KEYS.directory, { name: ROW_NAME, documentation: ROW_DOCUMENTATION }),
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
