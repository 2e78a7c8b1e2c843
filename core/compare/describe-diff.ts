/** @file A comparison in words, for pages, feeds, notices and the command line. */
import { folderOf } from '../format/file-tree.ts';
import { ownFields } from '../format/term-sub-fields.ts';
import { modelOf } from '../set/schema-set.ts';
import { changedKeys } from '../terms/term.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { capitalise, count } from '../text/wording.ts';
import type { ClassChange } from './compare-classes.ts';
import type { SetDiff } from './compare-sets.ts';
import { type TermChange, brokenKeys } from './compare-terms.ts';
import { isBreaking, type RecordChange, type Route } from './record-change.ts';

export const META_SCHEMA_CHANGE = 'The meta-schema, which says what a class may hold, is changed.';

function versionSentence({ compared, after, bump }: ClassChange): string | false {
  const [from, to] = [compared?.version, modelOf(after)?.version];
  if (from === undefined || to === undefined) return false;
  const did = from === to ? `stayed ${quote(from)}` : `went from ${quote(from)} to ${quote(to)}`;
  if (bump === 'none') return from !== to && `The version ${did}.`;
  return `It needed a ${bump} bump, and the version ${did}.`;
}

/** All that there is to say beside the list of changes. */
export function summaryOf(change: ClassChange): string {
  const { before, after, changes, compared } = change;
  if (change.renamedTo) return `The class is renamed to ${quote(change.renamedTo)}.`;
  if (change.renamedFrom)
    return `The class is renamed from ${quote(change.renamedFrom)}. Stored documents still have that name.`;
  if (!after) return 'The class is removed.';
  if (after.parsed.kind === 'unreadable') return `The file cannot be read. ${after.parsed.message}`;
  if (!before)
    return `The class is added, with ${count(ownFields(after.parsed.model.fields).length, 'field')}.`;
  const [from, to] = [folderOf(before.path), folderOf(after.path)];
  const sentences = [
    change.isRetirement && 'The class is retired: tools make no new documents of it.',
    !modelOf(before) &&
      `The file can be read again${compared ? ', and is compared with the last state that could' : ''}.`,
    versionSentence(change),
    from !== to && `It moved from ${quote(from)} to ${quote(to)}.`,
  ].filter(Boolean);
  return sentences.length > 0 || changes.length > 0
    ? sentences.join(' ')
    : "Only the file's layout changed.";
}

/** The weightiest of the changes, and a count of the rest. */
export function gistOf({ changes, bump }: Pick<RecordChange<unknown>, 'changes' | 'bump'>): string {
  const first = changes.find((change) => change.bump === bump);
  const more = changes.length > 1 ? `, and ${count(changes.length - 1, 'more change')}` : '';
  return first ? `${capitalise(first.message)}${more}.` : '';
}

export function marked(text: string, change: Parameters<typeof isBreaking>[0]): string {
  return isBreaking(change) ? `${text} (breaking)` : text;
}

/** A sentence for each change. */
export function changeLines({ changes }: Pick<RecordChange<unknown>, 'changes'>): string[] {
  return changes.map((change) => `${marked(capitalise(change.message), change)}.`);
}

export function termLine(change: TermChange): string {
  const { name, before, after } = change;
  if (!before || !after)
    return `${marked(`The term ${quote(name)} is ${after ? 'added' : 'removed'}`, change)}.`;
  const keys = [...new Set([...changedKeys(before, after), ...brokenKeys(before, after)])].filter(
    (key) => key !== 'name',
  );
  const what =
    before.name === after.name
      ? `changes${keys.length > 0 ? ` in ${quoteAll(keys)}` : ''}`
      : `is renamed to ${quote(after.name)}`;
  return `${marked(`The term ${quote(before.name)} ${what}`, change)}.`;
}

const REACH_WORDS: Record<Route, string> = {
  inheritance: 'Inherited by',
  type: 'Used as a type by',
  'value kind': 'Used as a value kind by',
  binding: 'Applies to',
};

/** The same routes as the class that is reached sees them. The record's name follows. */
export const EFFECT_WORDS: Record<Route, string> = {
  inheritance: 'Inherited from',
  type: 'Through the type',
  'value kind': 'Through the value kind',
  binding: 'Through the binding of',
};

export function reachLines({ reach }: Pick<RecordChange<unknown>, 'reach'>): string[] {
  return reach.map(({ route, classes }) => `${REACH_WORDS[route]} ${quoteAll(classes)}.`);
}

/** A sentence for each change to a binding, a prefix or the meta-schema. */
export function registryLines({ bindings, prefixes, changesMetaSchema }: SetDiff): string[] {
  return [
    ...[...bindings, ...prefixes].flatMap(changeLines),
    ...(changesMetaSchema ? [META_SCHEMA_CHANGE] : []),
  ];
}

/** Such as "34 classes: 2 new, 20 breaking". */
export function tally(
  changes: readonly RecordChange<unknown>[],
  noun: string,
  plural?: string,
): string {
  const kinds: [string, (change: RecordChange<unknown>) => boolean][] = [
    ['new', (change) => !change.before && !('renamedFrom' in change)],
    ['renamed', (change) => 'renamedTo' in change],
    ['removed', (change) => !change.after && !('renamedTo' in change)],
    ['breaking', (change) => isBreaking(change) && change.after !== undefined],
  ];
  const counts = kinds.flatMap(([word, test]) =>
    changes.some(test) ? `${changes.filter(test).length} ${word}` : [],
  );
  const records = changes.filter((change) => !('renamedFrom' in change));
  return [count(records.length, noun, plural), counts.join(', ')].filter(Boolean).join(': ');
}
