/** @file What a generator has undone of an approved change. It may add to a record, and change any other. */
import type { Change } from '../changes/change.ts';
import { diffClasses } from '../changes/diff-classes.ts';
import { factKey } from '../changes/facts.ts';
import { differingKeys, mergeRows } from '../changes/merge-rows.ts';
import type { DocumentClass } from '../class/model.ts';
import { jsonOf } from '../format/file-tree.ts';
import type { Format } from '../format/format.ts';
import { describeValue } from '../json/describe.ts';
import { isObject, member, type JsonObject } from '../json/value.ts';
import { isRetired } from '../set/dispositions.ts';
import { bindingFileOf, prefixEntries } from '../set/registry-files.ts';
import { type SchemaSet, modelOf } from '../set/schema-set.ts';
import { topicLabel, topicsOfClass } from '../set/topics.ts';
import { bindingRows } from '../terms/bindings.ts';
import { changedKeys, BLANK_TERM, rowValue } from '../terms/term.ts';
import { quote } from '../text/quote.ts';
import type { ClassChange } from './compare-classes.ts';
import { compareSets } from './compare-sets.ts';
import type { TermChange } from './compare-terms.ts';
import { isBreaking, type RecordChange } from './record-change.ts';

/** A record that is not as it was approved. */
export interface Loss {
  kind: 'class' | 'term' | 'binding' | 'prefix';
  name: string;
  /** What differs. Empty if nothing of the approved change is left. */
  details: string[];
}

interface Versions {
  base: SchemaSet;
  /** The base with the approved files. */
  approved: SchemaSet;
  /** The same after the generator. Undefined if it has left no readable set. */
  actual: SchemaSet | undefined;
}

function isAddition({ removed, renames, values }: Change): boolean {
  return !removed && !renames && values?.before === undefined;
}

/** The changes that a class was approved with, or those to a new class, that `actual` does not bear out. */
function alteredChanges(
  { compared, changes }: ClassChange,
  approved: DocumentClass,
  actual: DocumentClass,
  format: Format,
): string[] {
  if (!compared)
    return diffClasses(approved, actual, format)
      .changes.filter((change) => !isAddition(change))
      .map(({ message }) => message);
  const kept = diffClasses(compared, actual, format).changes.map((change) =>
    factKey(change, compared.json, actual.json),
  );
  const lost = changes.filter(
    (change) => !kept.includes(factKey(change, compared.json, approved.json)),
  );
  if (lost.length > 0) return lost.map(({ message }) => `it is no longer so that ${message}`);
  // The review gives the class's bump, which a break by the generator would make untrue.
  return diffClasses(approved, actual, format)
    .changes.filter(isBreaking)
    .map(({ message }) => message);
}

function classLoss(change: ClassChange, { base, actual }: Versions): Loss[] {
  const { name, before, after } = change;
  const file = actual?.classes.get(name);
  const [approved, model] = [modelOf(after), modelOf(file)];
  const isUndone = after
    ? change.isRetirement && actual && !isRetired(actual, name)
    : file !== undefined;
  if (isUndone) return [{ kind: 'class', name, details: [] }];
  if (!approved || (file?.text === after?.text && file?.path === after?.path)) return [];
  if (!model || (file?.text === before?.text && file?.path === before?.path))
    return [{ kind: 'class', name, details: [] }];
  const details = [
    ...alteredChanges(change, approved, model, base.format),
    ...(model.version === approved.version ? [] : [`the version is ${quote(model.version)}`]),
    ...(file && file.path !== after?.path ? [`the file is ${quote(file.path)}`] : []),
  ];
  return details.length > 0 ? [{ kind: 'class', name, details }] : [];
}

function termLoss({ name, before, after }: TermChange, { approved, actual }: Versions): Loss[] {
  if (!after) return [];
  // Without a readable source, a set falls back on its generated copy of the terms.
  const isIntact =
    actual?.registry?.path === approved.registry?.path && !actual?.registry?.unreadable;
  const registry = isIntact ? actual?.registry : undefined;
  const term = registry?.terms.find((row) => row.name === name);
  if (!term) return [{ kind: 'term', name, details: [] }];
  const approvedKeys = changedKeys(before ?? BLANK_TERM, after);
  const details = changedKeys(after, term)
    .filter((key) => approvedKeys.includes(key))
    .map((key) => `${quote(key)} is ${describeValue(rowValue(term, key))}`);
  return details.length > 0 ? [{ kind: 'term', name, details }] : [];
}

/** `actual` are the rows that the record can have become. It is kept if one of them has all of its change. */
function rowLoss(
  kind: Loss['kind'],
  { name, before, after }: RecordChange<{ json: JsonObject }>,
  actual: readonly JsonObject[],
): Loss[] {
  if (!after) return [];
  const [lost] = actual
    .map((current) =>
      differingKeys(
        current,
        mergeRows({ base: before?.json ?? {}, current, proposed: after.json }).values,
      ),
    )
    .sort((a, b) => a.length - b.length);
  return lost?.length === 0
    ? []
    : [{ kind, name, details: (lost ?? []).map((key) => `${quote(key)} differs`) }];
}

function topicLosses({ base, approved, actual }: Versions): Loss[] {
  if (base.topics?.text === approved.topics?.text) return [];
  return [...approved.classes.keys()].flatMap((name): Loss[] => {
    const topicsIn = (set: SchemaSet | undefined): string[] =>
      topicsOfClass(set?.topics?.text, name).map(topicLabel);
    const lost = topicsIn(approved).find(
      (topic) => !topicsIn(base).includes(topic) && !topicsIn(actual).includes(topic),
    );
    return lost
      ? [{ kind: 'class', name, details: [`it is not under the topic ${quote(lost)}`] }]
      : [];
  });
}

export function lossesOf(versions: Versions): Loss[] {
  const { classes, terms, bindings, prefixes } = compareSets(versions.base, versions.approved);
  const { actual } = versions;
  const rows = bindingRows(jsonOf(actual && bindingFileOf(actual)));
  const ofClasses = classes.flatMap((change) => classLoss(change, versions));
  return [
    ...terms.flatMap((change) => termLoss(change, versions)),
    ...bindings.flatMap((change) => {
      const own = rows.filter(
        ({ name, section }) => name === change.name && section === change.after?.section,
      );
      return rowLoss(
        'binding',
        change,
        own.map(({ json }) => json),
      );
    }),
    ...prefixes.flatMap((change) => {
      const entry = member(actual && prefixEntries(actual), change.after?.key ?? '');
      return rowLoss('prefix', change, isObject(entry) ? [entry] : []);
    }),
    ...ofClasses,
    ...topicLosses(versions).filter(({ name }) => !ofClasses.some((loss) => loss.name === name)),
  ];
}

export function lossSentence({ kind, name, details }: Loss): string {
  return details.length > 0
    ? `The ${kind} ${quote(name)} is altered: ${details.join('; ')}.`
    : `What was approved for the ${kind} ${quote(name)} is lost.`;
}
