/** @file What differs between two sets, and no operation can carry. */
import { differingKeys } from '../changes/merge-rows.ts';
import { readTerm } from '../class/model.ts';
import { withoutRenames, type SetDiff } from '../compare/compare-sets.ts';
import type { TermChange } from '../compare/compare-terms.ts';
import type { Sets } from '../compare/reach.ts';
import { jsonOf, type FileChange } from '../format/file-tree.ts';
import { rowName, ROWS_KEY } from '../format/index-rows.ts';
import { TERM_LIST } from '../format/locate-terms.ts';
import { jsonEqual } from '../json/compare.ts';
import { parsedValue } from '../json/parse.ts';
import { withValue } from '../json/path.ts';
import {
  isObject,
  keysOfAll,
  listAt,
  member,
  pick,
  textAt,
  type Json,
  type JsonObject,
} from '../json/value.ts';
import { findTerm } from '../set/find-term.ts';
import { bindingFileOf, prefixFileOf } from '../set/registry-files.ts';
import { allFiles, type SchemaSet } from '../set/schema-set.ts';
import { VARIABLE } from '../terms/bindings.ts';
import { isEmptyValue, termRows } from '../terms/registry.ts';
import { TERM_KEYS, type Term, USED_IN } from '../terms/term.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { bindingSpec } from './binding/spec.ts';
import { PREFIXES, prefixSpec } from './prefix/spec.ts';
import { type RowSpec } from './row/operation.ts';
import { withIds } from './term/minted-ids.ts';

export interface NotCarried {
  cause: 'removal' | 'term key' | 'binding' | 'prefix' | 'meta-schema' | 'file';
  /** Such as "the removal of the term `a`". */
  what: string;
}

/** The approval fills these in, whatever a row says. */
const STAMPED_KEYS = ['status', 'decided'];

/** The keys of a term's row that changed, and that no term operation has. */
function foreignKeys(sets: Sets, { before, after }: TermChange): string[] {
  const rowOf = ({ termFiles }: SchemaSet, term: Term | undefined): Json =>
    (term && termRows(termFiles?.[0]).find((row) => textAt(row, 'name') === term.name)) ?? {};
  const [old, now] = [rowOf(sets.before, before), rowOf(sets.after, after)];
  const isStamped = !before || before.node !== after?.node;
  const carried = [...TERM_KEYS, ...(before ? [] : [USED_IN]), ...(isStamped ? STAMPED_KEYS : [])];
  return keysOfAll(...[old, now].filter(isObject)).filter((key) => {
    const values = [member(old, key), member(now, key)];
    return (
      !carried.includes(key) && !values.every(isEmptyValue) && !jsonEqual(values[0], values[1])
    );
  });
}

/** An operation adds terms to a list and takes them out, and cannot change one that stays. */
function editsMember(before: readonly Json[], after: readonly Json[]): boolean {
  const earlier = new Map(before.map((item) => [textAt(item, 'name'), item]));
  return after.some((item) => {
    const same = textAt(item, 'name') && earlier.get(textAt(item, 'name'));
    return same && !jsonEqual(same, item);
  });
}

/** Whether operations can write all that differs in a row. A staged term's new id comes with that term. */
function isRowCarried(
  spec: RowSpec,
  sets: Sets,
  name: string,
  ...[old, now]: (JsonObject | undefined)[]
): boolean {
  const [before, after] = [
    spec.read(sets.before, name)?.values,
    spec.read(sets.after, name)?.values,
  ];
  if (!now || !after) return false;
  const changed = differingKeys(before ?? {}, after);
  const written = (key: string): boolean => {
    const value = member(now, key);
    if (!old && key === VARIABLE)
      return !sets.after.registry || findTerm(sets.after, readTerm(value)) !== undefined;
    if (!changed.includes(key)) return !old && key === 'spelling';
    return (
      (value === undefined || spec.keys[key]?.accepts(value) !== false) &&
      !editsMember(listAt(old, key), listAt(now, key))
    );
  };
  return keysOfAll(old ?? {}, now).every(
    (key) => written(key) || jsonEqual(member(old, key), member(now, key)),
  );
}

function* recordsNotCarried(sets: Sets, diff: SetDiff): Generator<NotCarried> {
  for (const change of diff.terms) {
    const [name, keys] = [quote(change.name), change.after ? foreignKeys(sets, change) : []];
    if (!change.after) yield { cause: 'removal', what: `the removal of the term ${name}` };
    if (keys.length > 0) yield { cause: 'term key', what: `${quoteAll(keys)} of the term ${name}` };
  }
  const ids = new Map(
    diff.terms.flatMap(({ name, before, after }) =>
      before?.node === '' && after ? [[name, after.node]] : [],
    ),
  );
  for (const { name, before, after } of diff.bindings) {
    const old = before && withIds(before.json, ids);
    if (
      after?.role !== VARIABLE ||
      !isRowCarried(bindingSpec, sets, name, isObject(old) ? old : undefined, after.json)
    )
      yield { cause: 'binding', what: `the change to the binding of ${quote(name)}` };
  }
  for (const { name, before, after } of diff.prefixes)
    if (!isRowCarried(prefixSpec, sets, after?.key ?? name, before?.json, after?.json))
      yield { cause: 'prefix', what: `the change to the prefix ${quote(name)}` };
  if (diff.changesMetaSchema) yield { cause: 'meta-schema', what: 'the change to the meta-schema' };
}

/** A file's content without the parts that follow from the records, which are judged as those. */
function ownContent(
  { before, after }: Sets,
  diff: SetDiff,
  path: string,
  json: Json | undefined,
): Json | undefined {
  if (!isObject(json)) return json;
  if (path === after.format.paths.index) {
    const changed = new Set(diff.classes.map(({ name }) => name));
    const rows = listAt(json, ROWS_KEY).filter((row) => !changed.has(rowName(row)));
    return withValue(json, [ROWS_KEY], rows);
  }
  if (diff.prefixes.length > 0 && path === prefixFileOf(after)?.path)
    return withValue(json, [PREFIXES], undefined);
  if (diff.bindings.length > 0 && path === bindingFileOf(after)?.path)
    return pick(
      json,
      Object.keys(json).filter((key) => !key.endsWith('bindings')),
    );
  const [source, copy] = after.termFiles ?? [];
  // The copy follows its source, so an edit that only the copy has would be lost.
  const isCopyAhead =
    path === copy?.path &&
    !jsonEqual(termRows(copy), termRows(source)) &&
    !jsonEqual(termRows(copy), termRows(before.termFiles?.[1]));
  const holdsTerms = path === source?.path || (path === copy?.path && !isCopyAhead);
  return holdsTerms ? withValue(json, [TERM_LIST], undefined) : json;
}

/** With each list of texts in alphabetical order. */
function sortedLists(json: Json = null): Json {
  if (isObject(json))
    return Object.fromEntries(
      Object.entries(json).map(([key, value]) => [key, sortedLists(value)]),
    );
  if (!Array.isArray(json)) return json;
  return json.every((item) => typeof item === 'string') ? json.toSorted() : json.map(sortedLists);
}

/** The set's other files that were edited, and that the operations leave otherwise. */
function filesNotCarried(
  sets: Sets,
  diff: SetDiff,
  written: readonly FileChange[] | undefined,
): NotCarried[] {
  const { before, after } = sets;
  const { index, topics, dispositions, metaSchema } = after.format.paths;
  const judged = new Set([
    ...[before, after].flatMap((set) => [...[...set.classes.values()].map(({ path }) => path)]),
    diff.changesMetaSchema && metaSchema,
    ...(written ? [] : [index, topics, dispositions, after.migrations?.path]),
  ]);
  const [old, now] = [before, after].map(
    (set) => new Map(allFiles(set).map((file) => [file.path, file])),
  );
  return [...new Set([...(old?.keys() ?? []), ...(now?.keys() ?? [])])]
    .filter((path) => !judged.has(path) && old?.get(path)?.text !== now?.get(path)?.text)
    .filter((path) => {
      const text = written?.find((file) => file.path === path)?.text;
      const [start, result, wanted] = [
        jsonOf(old?.get(path)),
        text ? parsedValue(text) : jsonOf(old?.get(path)),
        jsonOf(now?.get(path)),
      ].map((json) => ownContent(sets, diff, path, json));
      // A class is carried into its topic, wherever in the topic's list it was put.
      const isListed =
        path === topics && text && jsonEqual(sortedLists(result), sortedLists(wanted));
      return (
        wanted === undefined || !(isListed || jsonEqual(start, wanted) || jsonEqual(result, wanted))
      );
    })
    .map((path) => ({ cause: 'file', what: `the change to ${quote(path)}` }));
}

/**
 * With nothing here, the operations between two sets lead from the one to the other. `written` are
 * the files that they write, which are not known while their review has errors.
 */
export function notCarried(
  sets: Sets,
  diff: SetDiff,
  written: readonly FileChange[] | undefined,
): NotCarried[] {
  const unrenamed = withoutRenames(sets, diff);
  return [
    ...recordsNotCarried(unrenamed.sets, unrenamed.diff),
    ...filesNotCarried(sets, diff, written),
  ];
}
