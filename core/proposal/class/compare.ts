/** @file How two versions of a proposed class differ in what they propose. */
import { diffClasses } from '../../changes/diff-classes.ts';
import { mergeClasses } from '../../changes/merge-classes.ts';
import { readClass, type DocumentClass } from '../../class/model.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import type { Format } from '../../format/format.ts';
import { parsedValue } from '../../json/parse.ts';
import { withValue } from '../../json/path.ts';
import { changeBlocks, changeReport } from '../../report/change-report.ts';
import { sentences, type Report } from '../../report/report.ts';
import { topicLabel } from '../../set/topics.ts';
import { quote } from '../../text/quote.ts';
import type { BaseTexts } from '../kind.ts';
import type { ClassOperation } from './operation.ts';

const MAX_PLACES = 5;

/** What the later version is compared with, and what a reader has to know about that. */
interface Start {
  before: DocumentClass;
  notes: string[];
}

function modelIn(text: string | undefined): DocumentClass {
  return readClass(parsedValue(text) ?? {});
}

function rebased(earlier: DocumentClass, oldBase: DocumentClass, newBase: DocumentClass): Start {
  const { value, conflicts } = mergeClasses({
    base: oldBase.json,
    current: newBase.json,
    proposed: earlier.json,
  });
  const merged = readClass(value);
  // If the earlier version has been merged, its bump is in the new base already.
  const isInBase = diffClasses(newBase, merged).changes.length === 0;
  const places = conflicts.slice(0, MAX_PLACES).map(({ place }) => place);
  if (conflicts.length > MAX_PLACES) places.push(`${conflicts.length - MAX_PLACES} more`);
  return {
    before: isInBase ? newBase : merged,
    notes: [
      'It starts from another published version, whose own changes are not listed.',
      ...(places.length > 0
        ? [`The exception is what the earlier proposal changed too: ${places.join(', ')}.`]
        : []),
    ],
  };
}

function startOf(from: ClassOperation, to: ClassOperation, name: string, texts: BaseTexts): Start {
  // The caller tells of a new name, so it is no change here.
  const earlier = readClass(withValue(modelIn(from.text).json, CLASS_NAME_PATH, name));
  if (from.base === to.base) return { before: earlier, notes: [] };
  if (to.base === null)
    return { before: earlier, notes: ['It was an edit, and is now proposed as a new class.'] };

  // Anyone can write any blob's id into an issue, so it counts only if it is this class.
  const [oldBase, newBase] = [from.base, to.base]
    .map((id) => modelIn(id === null ? undefined : texts.get(id)))
    .map((model) => (model.name === name ? model : undefined));
  if (oldBase && newBase) return rebased(earlier, oldBase, newBase);
  // A new class has no base for a merge, so nothing tells its own content from others' changes.
  if (from.base === null && newBase)
    return {
      before: newBase,
      notes: ['It was new, and is now an edit of the published class, with which it is compared.'],
    };
  return {
    before: earlier,
    notes: [
      "It starts from another published version. What changed there is not known, so other people's changes may be listed too.",
    ],
  };
}

function setting(noun: string, before: string | undefined, after: string | undefined): string[] {
  const shown = (value: string | undefined): string => (value ? quote(value) : 'none');
  return before === after ? [] : [`The ${noun} goes from ${shown(before)} to ${shown(after)}.`];
}

/** An edit without a topic or a family stays where the class is, which may be where it was proposed. */
function placeNotes(from: ClassOperation, to: ClassOperation): string[] {
  const unplaced: Pick<ClassOperation, 'topic' | 'family'> = {};
  const { topic, family } = from.base === null && to.base !== null ? unplaced : from;
  return [
    ...setting('topic', topic && topicLabel(topic), to.topic && topicLabel(to.topic)),
    ...setting('family', family, to.family),
  ];
}

export function compareClassOperations(
  format: Format,
  from: ClassOperation,
  to: ClassOperation,
  texts: BaseTexts,
): Report {
  const after = modelIn(to.text);
  const { before, notes: baseNotes } = startOf(from, to, after.name, texts);
  const { changes } = diffClasses(before, after, format);
  const notes = [
    ...baseNotes,
    ...setting('version', before.version, after.version),
    ...placeNotes(from, to),
  ];
  if (changes.length + notes.length === 0) return [];
  return [
    ...sentences([`In ${quote(after.name)}:`, ...notes].join(' ')),
    ...changeBlocks(changeReport(format, before, after, changes)),
  ];
}
