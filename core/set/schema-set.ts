import { TIERS } from '../class/names.ts';
import { parseClass, type ParsedClass } from '../class/parse-class.ts';
import { compareText } from '../json/compare.ts';
import { parsedValue, parseJson } from '../json/parse.ts';
import { listAt, member, textAt, type Json } from '../json/value.ts';
import type { DocumentClass } from '../class/model.ts';
import { readPrefixes, readReservedNames, type CuriePrefixes } from './registries.ts';

export const META_SCHEMA = 'did_schema_meta';
export const CURIE_REGISTRY = 'CURIE_lookups_meta';
export const RESERVED_KEYS = 'ndi_reserved_keys';
export const INDEX_PATH = 'index.json';
export const TOPICS_PATH = 'topics.json';

export interface SourceFile {
  /** From the set's folder, with forward slashes. */
  path: string;
  text: string;
  blobId: string;
  /** A class's name from an earlier reading of this set. Its file is then parsed only when needed. */
  name?: string;
}

export interface ClassFile extends SourceFile {
  /** The declared name, or the file's when that is missing or another file has a better claim. */
  name: string;
  parsed: ParsedClass;
}

export interface SchemaSet {
  /** The set's folder, from the root of the repository. */
  dir: string;
  classFiles: readonly ClassFile[];
  /** One file per name, in order of name. */
  classes: ReadonlyMap<string, ClassFile>;
  metaFiles: ReadonlyMap<string, SourceFile>;
  /** JSON files outside the tier folders. */
  otherFiles: readonly SourceFile[];
  index: SourceFile | undefined;
  topics: SourceFile | undefined;
  metaSchema: Json;
  prefixes: CuriePrefixes;
  reservedNames: ReadonlySet<string>;
}

/** Input that cannot be worked with at all, as opposed to input with findings. */
export class UnreadableInput extends Error {}

export function classPath(tier: string, name: string): string {
  return `${tier}/${name}.json`;
}

export function tierAndStem(path: string): { tier: string; stem: string } | undefined {
  const [, tier = '', stem] = /^([^/]+)\/([^/]+)\.json$/.exec(path) ?? [];
  return stem && TIERS.includes(tier) ? { tier, stem } : undefined;
}

export function modelOf(file: ClassFile | undefined): DocumentClass | undefined {
  return file?.parsed.kind === 'parsed' ? file.parsed.model : undefined;
}

/** The set's name, which documents carry as `schema_version`. */
export function setName(set: Pick<SchemaSet, 'dir'>): string {
  return set.dir.slice(set.dir.lastIndexOf('/') + 1);
}

function parsedOnDemand(source: SourceFile, name: string): ClassFile {
  let parsed: ParsedClass | undefined;
  return {
    ...source,
    name,
    get parsed() {
      return (parsed ??= parseClass(source.text));
    },
  };
}

function nameClassFiles(sources: SourceFile[]): ClassFile[] {
  const stems = new Set(sources.map(({ path }) => tierAndStem(path)?.stem));
  return sources.map((source) => {
    if (source.name !== undefined) return parsedOnDemand(source, source.name);
    const stem = tierAndStem(source.path)?.stem ?? '';
    const parsed = parseClass(source.text);
    const declared = parsed.kind === 'parsed' ? parsed.model.name : '';
    return {
      ...source,
      parsed,
      name: /^\w+$/.test(declared) && !stems.has(declared) ? declared : stem,
    };
  });
}

function byName(classFiles: readonly ClassFile[]): Map<string, ClassFile> {
  const classes = new Map<string, ClassFile>();
  for (const file of classFiles.toSorted((a, b) => compareText(a.name, b.name))) {
    if (!classes.has(file.name)) classes.set(file.name, file);
  }
  return classes;
}

function readMetaSchema(dir: string, file: SourceFile | undefined): Json {
  const path = `${dir}/${file?.path ?? classPath('stable', META_SCHEMA)}`;
  if (!file) throw new UnreadableInput(`The meta-schema ${path} is missing.`);
  const parsed = parseJson(file.text);
  if (parsed.kind === 'unreadable') throw new UnreadableInput(`${path}: ${parsed.message}`);
  return parsed.value;
}

export function readSchemaSet(dir: string, sources: readonly SourceFile[]): SchemaSet {
  const index = sources.find(({ path }) => path === INDEX_PATH);
  const topics = sources.find(({ path }) => path === TOPICS_PATH);
  const listedAsMeta = listAt(parsedValue(index?.text), 'schemas')
    .filter((entry) => member(entry, 'is_meta') === true)
    .map((entry) => textAt(entry, 'class_name'));
  // The index can add a meta file, but cannot hide a class from the rules by calling it one.
  const isMeta = (stem: string, text: string): boolean =>
    [META_SCHEMA, CURIE_REGISTRY, RESERVED_KEYS].includes(stem) ||
    (listedAsMeta.includes(stem) && member(parsedValue(text), 'document_class') === undefined);

  const metaFiles = new Map<string, SourceFile>();
  const classSources: SourceFile[] = [];
  const otherFiles: SourceFile[] = [];
  for (const source of sources) {
    const stem = tierAndStem(source.path)?.stem;
    if (stem === undefined) {
      if (source !== index && source !== topics) otherFiles.push(source);
    } else if (source.path.startsWith('stable/') && isMeta(stem, source.text)) {
      metaFiles.set(stem, source);
    } else {
      classSources.push(source);
    }
  }

  const tierRank = ({ path }: SourceFile): number => TIERS.indexOf(tierAndStem(path)?.tier ?? '');
  const classFiles = nameClassFiles(classSources.sort((a, b) => tierRank(a) - tierRank(b)));
  return {
    dir,
    classFiles,
    classes: byName(classFiles),
    metaFiles,
    otherFiles,
    index,
    topics,
    metaSchema: readMetaSchema(dir, metaFiles.get(META_SCHEMA)),
    prefixes: readPrefixes(parsedValue(metaFiles.get(CURIE_REGISTRY)?.text)),
    reservedNames: readReservedNames(parsedValue(metaFiles.get(RESERVED_KEYS)?.text)),
  };
}

/** The set with these classes added or replaced, and those named in `without` gone. */
export function withClasses(
  set: SchemaSet,
  files: readonly ClassFile[],
  without: readonly string[] = [],
): SchemaSet {
  const gone = new Set(
    [...files.map(({ name }) => name), ...without].map((name) => set.classes.get(name)),
  );
  const classFiles = [...files, ...set.classFiles.filter((file) => !gone.has(file))];
  return { ...set, classFiles, classes: byName(classFiles) };
}
