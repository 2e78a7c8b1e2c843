/**
 * @file What is known of each key of a class file. A key with no row is still shown, edited and
 * kept, with the meta-schema's own words, and any change to it counts as major.
 */
import { splitClassList } from '../class/model.ts';
import type { Json } from '../json/value.ts';
import {
  allowedValues,
  always,
  bound,
  entryList,
  flag,
  ignored,
  minimumCount,
  requiredNames,
  restriction,
  reworded,
  unknownEffect,
  type Classifier,
} from './classifiers.ts';

export interface Key {
  label: string;
  /** Without it, the form shows the meta-schema's description. */
  help?: string;
  /** How a change to it affects stored documents. */
  classify: Classifier;
  /** What it means when an optional key is left out. */
  absent?: Json;
}

export type KeyTable = Readonly<Record<string, Key>>;

export function keyIn<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function name(help = ''): Key {
  return { label: 'Name', help, classify: ignored };
}

function documentation(help: string): Key {
  return { label: 'Documentation', help, classify: reworded };
}

const allowedClasses: Classifier = (before, after) => {
  if (typeof before !== 'string' || typeof after !== 'string') return unknownEffect(before, after);
  const [from, to] = [before, after]
    .map(splitClassList)
    .map((names) => (names.length > 0 ? names : null));
  return allowedValues(from, to);
};

const DECLARING_CLASS = 'declaring_class';

const CLASS: KeyTable = {
  document_class: { label: 'Class', classify: ignored },
  fields: {
    label: 'Own fields',
    help: 'The values that a document holds. A name and a type are enough.',
    classify: ignored,
  },
  depends_on: {
    label: 'Dependencies',
    help: 'What does a document of this class belong to, or come from?',
    classify: ignored,
  },
  file: {
    label: 'Files',
    help: 'Data stored beside a document, such as a recording.',
    classify: ignored,
    absent: [],
  },
  directory: {
    label: 'Directories',
    help: 'Whole folders stored beside a document.',
    classify: ignored,
    absent: [],
  },
  require_inherited: {
    label: 'Also required here',
    help: 'Inherited fields and dependencies that are optional above, but that documents of this class have to fill in.',
    classify: requiredNames,
    absent: [],
  },
  rules: {
    label: 'Rules',
    help: 'Conditions across several fields, in your own words.',
    classify: entryList({
      by: 'name',
      added: 'tightens',
      removed: 'relaxes',
      keys: { fields: 'tightens', statement: 'describes' },
    }),
    absent: [],
  },
  canonical: {
    label: 'Canonical units',
    help: 'Only for a class that defines a type: the sub-fields that hold its value in a fixed unit.',
    classify: entryList({
      by: 'field',
      added: 'annotates',
      removed: 'reinterprets',
      keys: { unit: 'reinterprets' },
    }),
    absent: [],
  },
};

/** The usual name of the header key that says how settled a class is. */
export const MATURITY_KEY = 'maturity_level';

const HEADER: KeyTable = {
  class_name: {
    label: 'Class name',
    help: '',
    classify: always('reshapes'),
  },
  class_version: { label: 'Version', help: '', classify: ignored },
  superclasses: {
    label: 'Superclasses',
    help: 'The class gets all their fields, dependencies and files.',
    classify: ignored,
  },
  [MATURITY_KEY]: {
    label: 'Maturity',
    help: 'New classes usually start as drafts.',
    classify: always('describes'),
  },
  abstract: {
    label: 'Abstract',
    help: 'It has no documents itself, and is there to be inherited from.',
    classify: flag('forbids', 'relaxes'),
    absent: false,
  },
  value_kind: {
    label: 'Value kind',
    help: 'Each document also takes the fields of a subclass of this class, such as the kind of quantity that was measured.',
    classify: always('reshapes'),
  },
};

const FIELD: KeyTable = {
  name: name(),
  type: { label: 'Type', help: '', classify: ignored },
  documentation: documentation('What it holds, with units or conventions.'),
  mustBeNonEmpty: {
    label: 'Required',
    help: 'A document has to fill it in.',
    classify: flag('tightens', 'relaxes'),
  },
  mustBeScalar: {
    label: 'How many',
    help: 'One value, or a list of them.',
    classify: flag('tightens', 'relaxes'),
  },
  constraints: { label: 'Constraints', help: '', classify: ignored },
  default_value: {
    label: 'Default',
    help: 'Used when no value is given.',
    classify: always('describes'),
  },
  ontology: {
    label: 'Ontology term',
    help: 'What the field means. Optional.',
    classify: always('annotates'),
  },
  fields: { label: 'Sub-fields', help: '', classify: ignored },
  discriminator: {
    label: 'Discriminator',
    help: 'The text sub-field that tells variants of this structure apart.',
    classify: always('reshapes'),
  },
  blank_value: {
    label: 'Blank value',
    help: 'What a new, empty document holds.',
    classify: always('describes'),
  },
  queryable: {
    label: 'Queryable',
    help: 'The database indexes it for searches.',
    classify: flag('annotates', 'annotates'),
  },
  mustNotHaveNaN: {
    label: 'No NaN',
    help: 'Numbers may not be missing.',
    classify: flag('tightens', 'relaxes'),
  },
  placement: {
    label: 'Placement',
    help: 'Whose block of a document holds the field.',
    classify: (before, after) =>
      (before ?? DECLARING_CLASS) === (after ?? DECLARING_CLASS)
        ? []
        : always('reshapes')(before, after),
    absent: DECLARING_CLASS,
  },
  needs_ndi: { label: 'Needs NDI', classify: always('describes'), absent: false },
};

const DEPENDENCY: KeyTable = {
  name: name('The role of the other document, such as `subject_id`.'),
  documentation: documentation('What the other document is to this one.'),
  must_refer_to_document_class: {
    label: 'Allowed classes',
    help: 'With none, any document will do.',
    classify: allowedClasses,
  },
  mustBeNonEmpty: {
    label: 'Required',
    help: 'A document has to name one.',
    classify: flag('tightens', 'relaxes'),
  },
  multiple: {
    label: 'Several',
    help: 'A document may name more than one.',
    classify: flag('reshapes', 'reshapes'),
    absent: false,
  },
  min_count: {
    label: 'At least',
    help: 'With 0, a document may name none.',
    classify: minimumCount,
  },
  max_count: { label: 'At most', help: 'Leave it empty for no limit.', classify: bound(-1) },
  ordered: {
    label: 'Their order matters',
    help: 'Tick if first, second and so on carry meaning.',
    classify: restriction(always('reinterprets')),
  },
  referent_unique_by: {
    label: 'Unique by',
    help: 'Fields in which the named documents may not all agree.',
    classify: restriction(),
  },
  ndi_mustBeNonEmpty: { label: 'Required in NDI', classify: always('describes') },
};

const FILE: KeyTable = {
  name: name('With its extension, such as `spikes.bin`.'),
  documentation: documentation('What the file holds, and in which format.'),
  series: {
    label: 'A series',
    help: 'A manifest with numbered member files.',
    classify: flag('reshapes', 'reshapes'),
    absent: false,
  },
};

const DIRECTORY: KeyTable = {
  name: name(),
  documentation: documentation('What the folder holds.'),
};

const SUPERCLASS: KeyTable = { class_name: { label: 'Class name', classify: ignored } };

export const KEYS = {
  class: CLASS,
  header: HEADER,
  superclass: SUPERCLASS,
  field: FIELD,
  dependency: DEPENDENCY,
  file: FILE,
  directory: DIRECTORY,
};
