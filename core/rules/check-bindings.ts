/** @file The rows of the binding registry. Whether their terms are registered is checked with the terms. */
import { allFields, readTerm } from '../class/model.ts';
import type { Sets } from '../compare/reach.ts';
import { jsonOf } from '../format/file-tree.ts';
import { holdsForMost, mostCommon } from '../format/majority.ts';
import { isObject, listAt, member, textAt, type Json } from '../json/value.ts';
import { hint, say, shown, words, type Phrase } from '../phrase.ts';
import { ancestorsOf } from '../set/inheritance.ts';
import { bindingFileOf } from '../set/registry-files.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { bindingRows, type BindingRow, VARIABLE } from '../terms/bindings.ts';
import { isEmptyValue } from '../terms/registry.ts';
import { nameKey, termPhrase } from '../terms/term.ts';
import { didYouMean } from '../text/near-names.ts';
import { toFindings, type Finding, type RawFinding } from './finding.ts';

type Test = (value: Json) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isFlag: Test = (value) => typeof value === 'boolean';
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);

const TERM_LISTS = ['values', 'source_units'];
const TERMS = 'a list of terms, each with a `node` and a `name`';

const SHAPES: Record<string, [wanted: string, test: Test]> = {
  [VARIABLE]: [
    'a term, with a `node` and a `name`',
    (value) => ['node', 'name'].every((key) => isText(member(value, key) ?? null)),
  ],
  class: [
    "a class's name, or a list of them",
    (value) => isText(value) || (listOf(isText)(value) && !isEmptyValue(value)),
  ],
  value_kind: ["a class's name", isText],
  values: [TERMS, listOf(isObject)],
  source_units: [TERMS, listOf(isObject)],
  root_node: ['a text', isText],
  additional_roots: [
    'a list, with an `ontology` and a `root_node` in each item',
    listOf((root) => textAt(root, 'ontology') !== '' && textAt(root, 'root_node') !== ''),
  ],
  term_valued: ['`true` or `false`', isFlag],
  entity_type: ['a text', isText],
  requires: ['a list of texts', listOf(isText)],
  requires_one_of: ['a list of lists of texts', listOf(listOf(isText))],
};

function subjectOf({ name }: BindingRow): Phrase {
  return say`the binding of ${name}`;
}

function* shapeFindings(row: BindingRow): Generator<RawFinding> {
  for (const [key, [wanted, test]] of Object.entries(SHAPES)) {
    const value = member(row.json, key) ?? null;
    if (value === null || test(value)) continue;
    const message = say`in ${subjectOf(row)}, ${key} is ${shown(value)}, but has to be ${words(wanted)}.`;
    yield ['binding-row', [key], message];
  }
}

function* classFindings(row: BindingRow, { classes }: SchemaSet): Generator<RawFinding> {
  for (const [key, names] of [
    ['class', row.classes],
    ['value_kind', [textAt(row.json, 'value_kind')].filter(Boolean)],
  ] as const) {
    for (const name of names.filter((named) => !classes.has(named))) {
      const advice = didYouMean(name, classes.keys());
      const message = say`${subjectOf(row)} has the ${key} ${name}, which is not a class of this set.${hint(advice)}`;
      yield ['binding-row', [key], message];
    }
  }
}

function* fieldFindings(row: BindingRow, set: SchemaSet): Generator<RawFinding> {
  const field = textAt(row.json, 'field');
  const hasField = (name: string): boolean =>
    allFields(modelOf(set.classes.get(name))?.fields ?? []).some(
      ({ dottedName }) => dottedName === field,
    );
  for (const name of field ? row.classes.filter((own) => modelOf(set.classes.get(own))) : [])
    if (![name, ...ancestorsOf(set, name)].some(hasField))
      yield [
        'binding-row',
        ['field'],
        say`the binding registry has a row for the field ${field} of ${name}, which that class lacks. Only a maintainer can change that row.`,
      ];
}

/** The rows that a proposal's edits of classes leave without their field. */
export function unboundFieldFindings({ before, after }: Sets): Finding[] {
  return bindingRows(jsonOf(bindingFileOf(after))).flatMap((row) => {
    const file = after.classes.get(row.classes[0] ?? '');
    if (!file || [...fieldFindings(row, before)].length > 0) return [];
    return toFindings(
      file,
      [...fieldFindings(row, after)].map(([rule, , phrase]) => [rule, [], phrase]),
    );
  });
}

function* listFindings(row: BindingRow): Generator<RawFinding> {
  const { json } = row;
  for (const key of TERM_LISTS) {
    const seen = new Set<string>();
    for (const [index, term] of listAt(json, key).filter(isObject).map(readTerm).entries()) {
      const id = term.node || nameKey(term.name);
      if (seen.has(id))
        yield [
          'binding-row',
          [key, index],
          say`${subjectOf(row)} lists ${termPhrase(term)} twice. Remove one.`,
        ];
      seen.add(id);
    }
  }
  const units = member(json, 'source_units');
  if (Array.isArray(units) && units.length === 0) {
    const message = say`${subjectOf(row)} lists no units, so it admits none. List them, or remove the row.`;
    yield ['binding-row', ['source_units'], message];
  }
  if (member(json, 'term_valued') !== false) return;
  for (const key of ['values', 'root_node', 'additional_roots']) {
    if (isEmptyValue(member(json, key))) continue;
    const message = say`${subjectOf(row)} says that its values are not terms, so it cannot have ${key}. Remove that, or \`term_valued\`.`;
    yield ['binding-row', [key], message];
  }
}

/** Two rows may be about one variable, if they are for different classes. */
function isRepeat(row: BindingRow, other: BindingRow): boolean {
  const isSameTerm = Boolean(row.term?.node) && row.term?.node === other.term?.node;
  const isForAll = row.classes.length === 0 || other.classes.length === 0;
  return (
    (isSameTerm || nameKey(row.name) === nameKey(other.name)) &&
    (isForAll || row.classes.some((name) => other.classes.includes(name)))
  );
}

/** `rows` are those of one list, which all have to say by the same key what they are about. */
function checkSection(rows: readonly BindingRow[], set: SchemaSet, file: string): Finding[] {
  const usual = mostCommon(rows.map(({ role }) => role));
  const role = holdsForMost(rows, (row) => row.role === usual) ? usual : undefined;
  return rows.flatMap((row, at) => {
    const own = [
      ...shapeFindings(row),
      ...classFindings(row, set),
      ...fieldFindings(row, set),
      ...listFindings(row),
    ];
    if (role && member(row.json, role) === undefined)
      own.push([
        'binding-row',
        [],
        say`a row of ${row.section} has no ${role}, as the others do. Add it.`,
      ]);
    else if (rows.slice(0, at).some((other) => isRepeat(row, other)))
      own.push(['binding-row', [], say`${row.name} has two rows in ${row.section}. Join them.`]);
    return toFindings(
      { kind: 'binding', name: row.name, path: file },
      own.map(([rule, path, phrase]) => [rule, [...row.path, ...path], phrase]),
    );
  });
}

export function checkBindings(set: SchemaSet): Finding[] {
  const file = bindingFileOf(set);
  const rows = bindingRows(jsonOf(file));
  return [...new Set(rows.map(({ section }) => section))].flatMap((name) =>
    checkSection(
      rows.filter(({ section }) => section === name),
      set,
      file?.path ?? '',
    ),
  );
}
