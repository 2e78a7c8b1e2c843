/** @file Renames, retires or removes a class, in every file of the set that has it. The index is brought up to date last. */

import { withClassNames } from '../class/class-references.ts';
import { readClass } from '../class/model.ts';
import { parseClass } from '../class/parse-class.ts';
import {
  DISPOSITION,
  DISPOSITION_ROWS,
  MIGRATION_ROWS,
  SUCCESSORS,
} from '../format/dispositions.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import { classPath } from '../format/folders.ts';
import type { Format } from '../format/format.ts';
import { indexRows, rowName, ROWS_KEY } from '../format/index-rows.ts';
import { stageOf } from '../format/stages.ts';
import { compareText, jsonEqual } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { isObject, listAt, member, objectAt, type Json, type JsonObject } from '../json/value.ts';
import { bindingRows, type BindingRow } from '../terms/bindings.ts';
import { isRetired } from './dispositions.ts';
import { bindingFileOf, registryText, withRegistryJson } from './registry-files.ts';
import {
  folderOfClass,
  modelOf,
  withClasses,
  type ClassFile,
  type SchemaSet,
} from './schema-set.ts';
import { allTopics, readTopics } from './topics.ts';

function withJson(
  set: SchemaSet,
  file: SourceFile | undefined,
  change: (json: Json) => Json,
): SourceFile | undefined {
  const json = jsonOf(file);
  const next = json === undefined ? undefined : change(json);
  return !file || next === undefined || jsonEqual(json, next)
    ? file
    : { path: file.path, text: registryText(set, file, next), blobId: '' };
}

export function classWithJson(
  set: SchemaSet,
  file: ClassFile,
  json: Json,
  folder = folderOfClass(set, file),
): ClassFile {
  const { name } = readClass(json);
  const text = rewriteJson(file.text, json, set.format.text);
  return {
    name,
    path: classPath(set.format, folder, name),
    text,
    blobId: text === file.text ? file.blobId : '',
    parsed: parseClass(text),
  };
}

/** Undefined removes the member. One that gets a new key goes to its place in the alphabet. */
function withRow(
  json: Json,
  key: string,
  [from, to]: [string, string],
  change: (row: Json | undefined) => Json | undefined,
): Json {
  const rows = objectAt(json, key);
  const row = change(member(rows, from));
  if (row === undefined || (from === to && Object.hasOwn(rows, from)))
    return Object.hasOwn(rows, from) ? withValue(json, [key, from], row) : json;
  const others = Object.entries(rows).filter(([name]) => name !== from && name !== to);
  const next = others.findIndex(([name]) => compareText(name, to) > 0);
  return withValue(
    json,
    [key],
    Object.fromEntries(others.toSpliced(next < 0 ? others.length : next, 0, [to, row])),
  );
}

/** Undefined takes the class out. */
function withTopicName(
  set: SchemaSet,
  from: string,
  to: string | undefined,
): SourceFile | undefined {
  const listing = allTopics(readTopics(set.topics?.text)).filter(({ classes }) =>
    classes.includes(from),
  );
  return withJson(set, set.topics, (json) =>
    listing.reduce((next, { path, classes }) => {
      const names = classes.flatMap((name) => (name === from ? (to ?? []) : name));
      return withValue(next, [...path, 'classes'], [...new Set(names)]);
    }, json),
  );
}

/** The keys of a binding's row that name classes. */
const BOUND_CLASS = /^(class|value_kind)$|_types$/;

export function bindsClass({ json }: BindingRow, name: string): boolean {
  return Object.entries(json).some(
    ([key, value]) => BOUND_CLASS.test(key) && [value].flat().includes(name),
  );
}

function withBoundName(set: SchemaSet, from: string, to: string): SchemaSet {
  const file = bindingFileOf(set);
  const rename = (value: Json): Json => {
    if (Array.isArray(value)) return value.map(rename);
    return value === from ? to : value;
  };
  const rows = bindingRows(jsonOf(file)).filter((row) => bindsClass(row, from));
  const json = rows.reduce(
    (next, row) => {
      const members = Object.entries(row.json).map(
        ([key, value]) => [key, BOUND_CLASS.test(key) ? rename(value) : value] as const,
      );
      return withValue(next, row.path, Object.fromEntries(members));
    },
    jsonOf(file) ?? null,
  );
  return rows.length > 0 ? withRegistryJson(set, file, json) : set;
}

function withSuccessorName(json: Json, from: string, to: string): Json {
  return Object.entries(objectAt(json, MIGRATION_ROWS)).reduce((next, [name, row]) => {
    const targets = listAt(row, SUCCESSORS);
    return targets.includes(from)
      ? withValue(
          next,
          [MIGRATION_ROWS, name, SUCCESSORS],
          targets.map((target) => (target === from ? to : target)),
        )
      : next;
  }, json);
}

function withIndexRow(set: SchemaSet, name: string, members: JsonObject): SourceFile | undefined {
  const at = indexRows(set.index).findIndex((row) => rowName(row) === name);
  const row = indexRows(set.index)[at];
  return isObject(row)
    ? withJson(set, set.index, (json) => withValue(json, [ROWS_KEY, at], { ...row, ...members }))
    : set.index;
}

export function withRenamedClass(set: SchemaSet, from: string, to: string): SchemaSet {
  const files = [...set.classes.values()].flatMap((file) => {
    const json = modelOf(file)?.json;
    const renamed = json && withClassNames(json, (name) => (name === from ? to : name));
    return renamed && renamed !== json ? classWithJson(set, file, renamed) : [];
  });
  const wasRetired = isRetired(set, from);
  return {
    ...withBoundName(withClasses(set, files, [from]), from, to),
    index: withIndexRow(set, from, { class_name: to }),
    topics: withTopicName(set, from, to),
    dispositions: withJson(set, set.dispositions, (json) =>
      withRow(json, DISPOSITION_ROWS, [from, to], (row) => row),
    ),
    // The row of a class that is not retired is about a class of that name in an earlier set.
    migrations: withJson(set, set.migrations, (json) =>
      withSuccessorName(
        wasRetired ? withRow(json, MIGRATION_ROWS, [from, to], (row) => row) : json,
        from,
        to,
      ),
    ),
  };
}

export function withoutClass(set: SchemaSet, name: string): SchemaSet {
  return {
    ...withClasses(set, [], [name]),
    topics: withTopicName(set, name, undefined),
    dispositions: withJson(set, set.dispositions, (json) =>
      withRow(json, DISPOSITION_ROWS, [name, name], () => undefined),
    ),
  };
}

/** The tier for classes on their way out, in a set whose header decides the folder. */
export function endingTier({ folders }: Format): string | undefined {
  return folders.follows && folders.list.find(({ name }) => stageOf(name) === 'ending')?.name;
}

/** By its disposition, or in a set without those by its tier. */
export function isRetiredAlready(set: SchemaSet, name: string): boolean {
  const tier = set.format.dispositions ? undefined : endingTier(set.format);
  return (
    isRetired(set, name) ||
    (tier !== undefined && folderOfClass(set, set.classes.get(name)) === tier)
  );
}

/** By its disposition where the set has those, and else by its tier. */
export function withRetiredClass(
  set: SchemaSet,
  file: ClassFile,
  successors: readonly string[],
): SchemaSet {
  const { dispositions, folders } = set.format;
  const [{ name }, json] = [file, modelOf(file)?.json ?? null];
  if (!dispositions) {
    const tier = endingTier(set.format) ?? '';
    return withClasses(set, [
      classWithJson(
        set,
        file,
        withValue(json, ['document_class', folders.follows ?? ''], tier),
        tier,
      ),
    ]);
  }
  const retire = (row: Json | undefined): Json =>
    withValue(row, [DISPOSITION], dispositions.retired);
  const succeed = (row: Json | undefined): Json | undefined =>
    successors.length > 0 ? withValue(row, [SUCCESSORS], [...successors]) : row;
  return {
    ...withClasses(set, [classWithJson(set, file, json, dispositions.retiredFolder)]),
    index: withIndexRow(set, name, { [DISPOSITION]: dispositions.retired }),
    dispositions: withJson(set, set.dispositions, (all) =>
      withRow(all, DISPOSITION_ROWS, [name, name], retire),
    ),
    migrations: withJson(set, set.migrations, (all) =>
      withRow(all, MIGRATION_ROWS, [name, name], succeed),
    ),
  };
}
