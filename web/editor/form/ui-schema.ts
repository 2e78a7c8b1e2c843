import type { UiSchema } from '@rjsf/utils';

type Width = 'third' | 'half' | 'two-thirds';

function labelled(
  title: string,
  help: string,
  more: UiSchema & { 'ui:width'?: Width } = {},
): UiSchema {
  return { 'ui:title': title, 'ui:help': help, ...more };
}

const ADVANCED = { 'ui:advanced': true };
const LINKS = { 'ui:section': 'Dependencies and files' };

function documentation(help: string): UiSchema {
  return labelled('Documentation', help, { 'ui:widget': 'textarea' });
}

const HEADER: UiSchema = {
  'ui:section': 'Class',
  'ui:label': false,
  'ui:order': ['class_name', 'maturity_level', 'superclasses', 'abstract', 'class_version'],
  class_name: labelled('Class name', 'Lower case with underscores, such as `spike_waveform`.', {
    'ui:widget': 'className',
    'ui:width': 'two-thirds',
  }),
  maturity_level: labelled('Maturity', 'New classes usually start as drafts.', {
    'ui:width': 'third',
  }),
  superclasses: labelled(
    'Superclasses',
    'The class gets all their fields, dependencies and files.',
    { 'ui:field': 'superclasses' },
  ),
  abstract: labelled('Abstract', 'It has no documents itself, and is there to be inherited from.', {
    'ui:width': 'two-thirds',
  }),
  class_version: labelled('Version', '', { 'ui:widget': 'version', 'ui:width': 'third' }),
};

const FIELD: UiSchema = {
  'ui:order': [
    'name',
    'type',
    'documentation',
    'mustBeNonEmpty',
    'mustBeScalar',
    'constraints',
    'default_value',
    'ontology',
    'fields',
    'discriminator',
  ],
  name: labelled('Name', '', { 'ui:widget': 'snakeCase', 'ui:width': 'half' }),
  type: labelled('Type', '', { 'ui:widget': 'type', 'ui:width': 'half' }),
  documentation: documentation('What it holds, with units or conventions.'),
  mustBeNonEmpty: labelled('Required', 'A document has to fill it in.', { 'ui:width': 'half' }),
  mustBeScalar: labelled('Single value', 'Untick for a list of values.', { 'ui:width': 'half' }),
  constraints: labelled('Constraints', '', { 'ui:field': 'constraints', 'ui:layout': 'group' }),
  default_value: labelled('Default', 'Used when no value is given.', {
    'ui:field': 'value',
    'ui:width': 'half',
  }),
  ontology: labelled('Ontology term', 'What the field means. Optional.', {
    'ui:field': 'term',
    'ui:width': 'half',
  }),
  fields: labelled('Sub-fields', '', { 'ui:entry': 'sub-field' }),
  discriminator: labelled(
    'Discriminator',
    'The text sub-field that tells variants of this structure apart.',
    { 'ui:widget': 'discriminator', 'ui:width': 'half', ...ADVANCED },
  ),
  blank_value: labelled('Blank value', 'What a new, empty document holds.', {
    'ui:field': 'value',
    'ui:width': 'half',
    ...ADVANCED,
  }),
  queryable: labelled('Queryable', 'The database indexes it for searches.', {
    'ui:width': 'half',
    ...ADVANCED,
  }),
  mustNotHaveNaN: labelled('No NaN', 'Numbers may not be missing.', {
    'ui:width': 'half',
    ...ADVANCED,
  }),
  placement: labelled('Placement', 'Whose block of a document holds the field.', {
    'ui:width': 'half',
    'ui:enumNames': {
      declaring_class: 'With this class',
      concrete_class: 'With the concrete subclass',
    },
    ...ADVANCED,
  }),
};

const DEPENDENCY: UiSchema = {
  'ui:order': ['name', 'documentation', 'must_refer_to_document_class'],
  name: labelled('Name', 'The role of the other document, such as `subject_id`.', {
    'ui:widget': 'snakeCase',
  }),
  documentation: documentation('What the other document is to this one.'),
  must_refer_to_document_class: labelled('Allowed classes', 'With none, any document will do.', {
    'ui:field': 'classList',
  }),
  mustBeNonEmpty: labelled('Required', 'A document has to name one.', { 'ui:width': 'half' }),
  multiple: labelled('Several', 'Any number of them. The name then ends in `_#`.', {
    'ui:width': 'half',
  }),
};

/** Shapes the form that RJSF makes from the meta-schema. A key that it does not name shows up as it is. */
const DEFAULT: UiSchema = {
  'ui:label': false,
  'ui:order': ['document_class', 'fields', 'depends_on', 'file', 'directory'],
  document_class: HEADER,
  fields: labelled(
    'Own fields',
    'The values that a document holds. A name and a type are enough.',
    { 'ui:section': 'Fields', 'ui:entry': 'field', items: FIELD },
  ),
  depends_on: labelled(
    'Dependencies',
    'Other documents that this one points to, such as its subject.',
    { ...LINKS, 'ui:entry': 'dependency', items: DEPENDENCY },
  ),
  file: labelled('Files', 'Data stored beside a document, such as a recording.', {
    ...LINKS,
    'ui:entry': 'file',
    items: {
      name: labelled('Name', 'With its extension, such as `spikes.bin`.'),
      documentation: documentation('What the file holds, and in which format.'),
    },
  }),
  directory: labelled('Directories', 'Whole folders stored beside a document.', {
    ...LINKS,
    'ui:entry': 'directory',
    items: {
      name: labelled('Name', '', { 'ui:widget': 'snakeCase' }),
      documentation: documentation('What the folder holds.'),
    },
  }),
};

function isGroup(value: unknown): value is UiSchema {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An order goes on with the built-in one, and then with `*`, without which RJSF refuses a new key. */
function overlay(builtIn: UiSchema, given: UiSchema): UiSchema {
  return Object.fromEntries(
    Object.keys({ ...builtIn, ...given }).map((key) => {
      const [under, over] = [builtIn[key], given[key]] as unknown[];
      if (key === 'ui:order') return [key, [...new Set([over ?? [], under ?? [], '*'].flat())]];
      const value = over ?? under;
      return [
        key,
        isGroup(value) ? overlay(isGroup(under) ? under : {}, isGroup(over) ? over : {}) : value,
      ];
    }),
  );
}

export function uiSchemaWith(overrides: UiSchema): UiSchema {
  return overlay(DEFAULT, overrides);
}
