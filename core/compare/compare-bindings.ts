/** @file The rows of the binding registry. Narrowing what a row admits is breaking. */
import { change, keyChanges, type Change, type Classifiers } from '../changes/change.ts';
import { readTerm } from '../class/model.ts';
import { largestBump } from '../class/version.ts';
import { classifyValues, STRENGTHS } from '../format/bindings.ts';
import {
  allowedValues,
  always,
  flag,
  requiredNames,
  restriction,
  reworded,
  type Classifier,
} from '../format/classifiers.ts';
import { type Json, textsIn, member } from '../json/value.ts';
import { VARIABLE, type BindingRow } from '../terms/bindings.ts';
import { isEmptyValue } from '../terms/registry.ts';
import { nameKey } from '../terms/term.ts';
import { quote } from '../text/quote.ts';
import { bindingReach, type Sets } from './reach.ts';
import { pairRecords, type RecordChange } from './record-change.ts';

export type BindingChange = RecordChange<BindingRow>;

/** A name or a list of them. With none, any is admitted. */
const admittedNames: Classifier = (before, after) => {
  const listOf = (value: Json = null): Json => (isEmptyValue(value) ? null : [value].flat());
  const isFirst = listOf(before) === null && listOf(after) !== null;
  return allowedValues(listOf(before), isFirst ? after : listOf(after));
};

const admittedTerms: Classifier = (before, after) =>
  classifyValues(isEmptyValue(before) ? undefined : before, after, true);

/** A staged term that gets its id, or a term that gets another label, is still that term. */
const ownTerm: Classifier = (before, after) => {
  const [old, now] = [readTerm(before), readTerm(after)];
  const isSame = old.node ? old.node === now.node : nameKey(old.name) === nameKey(now.name);
  return always(isSame ? 'describes' : 'reinterprets')(before, after);
};

/** Lists of names, of each of which a document needs one. A longer list asks for less. */
const requiredChoices: Classifier = (before = [], after = []) => {
  const choicesIn = (lists: Json): string[][] => (Array.isArray(lists) ? lists.map(textsIn) : []);
  const isMetAlready = (names: string[]): boolean =>
    choicesIn(before).some((old) => old.every((name) => names.includes(name)));
  return always(choicesIn(after).every(isMetAlready) ? 'relaxes' : 'tightens')(before, after);
};

const strength: Classifier = (before, after) =>
  always(after === STRENGTHS.preferred ? 'relaxes' : 'tightens')(before, after);

const ROW_KEYS: Classifiers = Object.fromEntries(
  Object.entries({
    [VARIABLE]: ownTerm,
    relation: ownTerm,
    class: admittedNames,
    child_types: admittedNames,
    parent_types: admittedNames,
    entity_type: admittedNames,
    values: admittedTerms,
    source_units: admittedTerms,
    ontology: restriction(),
    root_node: restriction(),
    node_form: restriction(),
    additional_roots: (before = [], after = []) => allowedValues(before, after),
    value_kind: restriction(always('reshapes')),
    requires: requiredNames,
    requires_one_of: requiredChoices,
    term_valued: (before = true, after = true) =>
      before === after ? [] : always('reshapes')(before, after),
    closed: flag('tightens', 'relaxes'),
    strength,
    subject_defining: always('annotates'),
    description: reworded,
    documentation: reworded,
    notes: reworded,
    child_role: reworded,
    parent_role: reworded,
  } satisfies Record<string, Classifier>).map(([key, classify]) => [key, { classify }]),
);

/** Without its list, a row admits what is under its root, and anything if it has none. */
function rowKeys({ json }: BindingRow): Classifiers {
  const isOpen = ['values', 'root_node', 'ontology'].every((key) =>
    isEmptyValue(member(json, key)),
  );
  const opens: Classifier = () => [['relaxes', 'no longer lists its terms']];
  return isOpen ? { ...ROW_KEYS, values: { classify: opens } } : ROW_KEYS;
}

/**
 * A row about a variable or a field restricts it, so documents can break when the row comes. Any
 * other row is itself one of the things admitted, such as a relation, and breaks them when it goes.
 */
function presenceChange(row: BindingRow, isAdded: boolean, mayBeInUse: boolean): Change {
  const restricts = row.role === VARIABLE || row.term === undefined;
  const message = `the binding of ${quote(row.name)} is ${isAdded ? 'added' : 'removed'}`;
  if (isAdded) return change(restricts && mayBeInUse ? 'tightens' : 'offers', [], message);
  return { ...change(restricts ? 'relaxes' : 'removes', [], message), removed: true };
}

/** `newTerms` are the names of the terms that come with this change, which no document can hold yet. */
export function compareBindings(
  sets: Sets,
  rows: { before: readonly BindingRow[]; after: readonly BindingRow[] },
  newTerms: readonly string[],
): BindingChange[] {
  const unused = new Set(newTerms.map(nameKey));
  const byName = ({ section, name }: BindingRow): string => `${section} ${nameKey(name)}`;
  return pairRecords(rows.before, rows.after, [
    (row) => `${byName(row)} ${row.classes.join()}`,
    byName,
    ({ section, term }) => (term?.node ? `${section} ${term.node}` : ''),
  ]).flatMap(([before, after]) => {
    const row = after ?? before;
    if (!row) return [];
    const { name } = row;
    const subject = `the binding of ${quote(name)}`;
    const mayBeInUse = sets.before.classes.size > 0 && !unused.has(nameKey(name));
    const changes =
      before && after
        ? keyChanges({ before: before.json, after: after.json, path: [], subject }, rowKeys(after))
        : [presenceChange(row, !before, mayBeInUse)];
    if (changes.length === 0) return [];
    const bump = largestBump(changes.map((found) => found.bump));
    const reach = bindingReach(sets, before ? [before, row] : [row], changes, bump);
    return { name, before, after, changes, bump, reach };
  });
}
