/** @file What is left of a proposal after an earlier version of it was merged. */
import { diffClasses } from '../changes/diff-classes.ts';
import { mergeClasses } from '../changes/merge-classes.ts';
import { readClass, type DocumentClass } from '../class/model.ts';
import { applyBump, bumpBetween, isSmallerBump, VERSION_PATH } from '../class/version.ts';
import type { Format } from '../format/format.ts';
import { withOptionalKeysOf } from '../format/optional-keys.ts';
import { jsonEqual } from '../json/compare.ts';
import { parsedValue } from '../json/parse.ts';
import { withValue } from '../json/path.ts';
import { COMPACT, printJson } from '../json/print.ts';
import type { Json } from '../json/value.ts';
import { folderOfClass, type SchemaSet } from '../set/schema-set.ts';
import { topicLabel, topicsOfClass } from '../set/topics.ts';
import type { BaseTexts, Proposal, ProposedClass } from './proposal.ts';

/** A class that a pull request writes, with the blob ids of its file. */
export interface WrittenClass {
  name: string;
  /** Null for a new class. */
  before: string | null;
  after: string;
}

function withoutVersion(json: Json): Json {
  return withValue(json, VERSION_PATH, undefined);
}

/** Whether an edit began before the merge: its base then still lacks what the merge brought. */
function predates(base: Json, before: Json, after: Json): boolean {
  const { value, conflicts } = mergeClasses({ base: before, current: base, proposed: after });
  return conflicts.length === 0 && !jsonEqual(withoutVersion(value), withoutVersion(base));
}

/** The class as the pull request would have written it, had it held this version. */
function asIfMerged(
  { text, base }: ProposedClass,
  written: WrittenClass,
  texts: BaseTexts,
): Json | undefined {
  const proposed = parsedValue(text);
  if (base === written.before) return proposed;
  const [start, before, after] = [base, written.before, written.after].map((id) =>
    id === null ? undefined : parsedValue(texts.get(id)),
  );
  if (!proposed || !start || !before || !after || !predates(start, before, after)) return undefined;
  const { value, conflicts } = mergeClasses({ base: start, current: before, proposed });
  return conflicts.length === 0 ? value : undefined;
}

/** The contributor's version was meant for the first merge, so the rest needs a bump of its own. */
function withNextVersion(merged: DocumentClass, value: Json, format: Format): Json {
  const model = readClass(value);
  const needed = diffClasses(merged, model, format).bump;
  const given = bumpBetween(merged.version, model.version);
  if (given === undefined) return value;
  if (needed !== 'none' && given !== 'lowered' && !isSmallerBump(given, needed)) return value;
  return withValue(value, VERSION_PATH, applyBump(merged.version, needed));
}

function isPlaced(set: SchemaSet, name: string, { topic, family }: ProposedClass): boolean {
  const topics = topicsOfClass(set.topics?.text, name).map(topicLabel);
  return (
    (!topic || topics.includes(topicLabel(topic))) &&
    (family === undefined || family === folderOfClass(set, set.classes.get(name)))
  );
}

function restOfClass(
  set: SchemaSet,
  proposed: ProposedClass,
  merged: readonly WrittenClass[],
  texts: BaseTexts,
): ProposedClass[] {
  const { name } = readClass(parsedValue(proposed.text) ?? {});
  let [rest, isSame] = [proposed, false];
  for (const written of merged.filter((one) => one.name === name)) {
    const [after, value] = [
      parsedValue(texts.get(written.after)),
      asIfMerged(rest, written, texts),
    ];
    if (after === undefined || value === undefined) continue;
    const next = withNextVersion(readClass(after), value, set.format);
    isSame = jsonEqual(withOptionalKeysOf(after, next), after);
    rest = { ...rest, text: printJson(next, COMPACT), base: written.after };
  }
  return isSame && isPlaced(set, name, rest) ? [] : [rest];
}

/**
 * The proposal as edits of the files that were merged, without the classes that are in the set as
 * proposed. `merged` has the oldest first, and `texts` holds their blobs and the proposal's bases.
 */
export function remainderOf(
  set: SchemaSet,
  proposal: Proposal,
  merged: readonly WrittenClass[],
  texts: BaseTexts,
): Proposal {
  // A site that was built before the merge does not have it yet.
  const landed = merged.filter(({ name, before }) => {
    const file = set.classes.get(name);
    return file !== undefined && file.blobId !== before;
  });
  const classes = proposal.classes.flatMap((one) => restOfClass(set, one, landed, texts));
  return { ...proposal, classes };
}

/** The blobs that `remainderOf` and the review need. */
export function blobsNeeded(
  { classes }: Pick<Proposal, 'classes'>,
  merged: readonly WrittenClass[] = [],
): string[] {
  const ids = [
    ...classes.map(({ base }) => base),
    ...merged.flatMap(({ before, after }) => [before, after]),
  ];
  return [...new Set(ids.filter((id) => id !== null))];
}
