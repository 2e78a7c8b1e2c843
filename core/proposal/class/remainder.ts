/** @file What is left of a proposed class after an earlier version of it was merged. */
import { diffClasses } from '../../changes/diff-classes.ts';
import { mergeClasses } from '../../changes/merge-classes.ts';
import { readClass, type DocumentClass } from '../../class/model.ts';
import { applyBump, bumpBetween, isSmallerBump, VERSION_PATH } from '../../class/version.ts';
import type { Format } from '../../format/format.ts';
import { withOptionalKeysOf } from '../../format/optional-keys.ts';
import { jsonEqual } from '../../json/compare.ts';
import { parsedValue } from '../../json/parse.ts';
import { withValue } from '../../json/path.ts';
import { COMPACT, printJson } from '../../json/print.ts';
import type { Json } from '../../json/value.ts';
import { folderOfClass, type SchemaSet } from '../../set/schema-set.ts';
import { topicLabel, topicsOfClass } from '../../set/topics.ts';
import type { BaseTexts, Written } from '../kind.ts';
import type { ClassOperation } from './operation.ts';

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
  { text, base }: ClassOperation,
  written: Written,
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

/** With at least the bump that its changes from `merged` need. */
export function withNextVersion(merged: DocumentClass, value: Json, format: Format): Json {
  const model = readClass(value);
  const needed = diffClasses(merged, model, format).bump;
  const given = bumpBetween(merged.version, model.version);
  if (given === undefined) return value;
  if (needed !== 'none' && given !== 'lowered' && !isSmallerBump(given, needed)) return value;
  return withValue(value, VERSION_PATH, applyBump(merged.version, needed));
}

function isPlaced(set: SchemaSet, name: string, { topic, family }: ClassOperation): boolean {
  const topics = topicsOfClass(set.topics?.text, name).map(topicLabel);
  return (
    (!topic || topics.includes(topicLabel(topic))) &&
    (family === undefined || family === folderOfClass(set, set.classes.get(name)))
  );
}

/** The operation as an edit of the file that was merged, or nothing if the set has it as proposed. */
export function restOfClass(
  set: SchemaSet,
  proposed: ClassOperation,
  merged: readonly Written[],
  texts: BaseTexts,
): ClassOperation[] {
  const { name } = readClass(parsedValue(proposed.text) ?? {});
  let [rest, isSame] = [proposed, false];
  for (const written of merged.filter((file) => file.name === name)) {
    const [after, value] = [
      parsedValue(texts.get(written.after ?? '')),
      asIfMerged(rest, written, texts),
    ];
    if (after === undefined || value === undefined) continue;
    // The contributor's version was meant for the first merge, so the rest needs a bump of its own.
    const next = withNextVersion(readClass(after), value, set.format);
    isSame = jsonEqual(withOptionalKeysOf(after, next), after);
    rest = { ...rest, text: printJson(next, COMPACT), base: written.after };
  }
  return isSame && isPlaced(set, name, rest) ? [] : [rest];
}
