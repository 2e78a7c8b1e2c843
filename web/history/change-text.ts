import { folderOf } from '../../core/format/file-tree.ts';
import { ownFields } from '../../core/format/term-parts.ts';
import { isBreaking, type ClassChange, type SetChange } from '../../core/history/history.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { quote } from '../../core/text/quote.ts';
import { capitalise, count } from '../../core/text/wording.ts';

/** @file A change in words, for the pages and the feeds. */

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

/** The weightiest of a class's changes, and a count of the rest. */
export function gistOf({ changes, bump }: ClassChange): string {
  const first = changes.find((one) => one.bump === bump);
  const more = changes.length > 1 ? `, and ${count(changes.length - 1, 'more change')}` : '';
  return first ? `${capitalise(first.message)}${more}.` : '';
}

/** Such as "34 classes: 2 new, 20 breaking". */
export function tally({ classes }: SetChange): string {
  const kinds: [string, (change: ClassChange) => boolean][] = [
    ['new', ({ before }) => !before],
    ['removed', ({ after }) => !after],
    ['breaking', (change) => isBreaking(change) && change.after !== undefined],
  ];
  const parts = kinds.flatMap(([word, test]) =>
    classes.some(test) ? `${classes.filter(test).length} ${word}` : [],
  );
  return [count(classes.length, 'class', 'classes'), parts.join(', ')].filter(Boolean).join(': ');
}
