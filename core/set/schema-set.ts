import type { DocumentClass } from '../class/model.ts';
import { parseClass, type ParsedClass } from '../class/parse-class.ts';
import { stemOf, type SourceFile } from '../format/file-tree.ts';
import { folderAt } from '../format/folders.ts';
import type { Format, SetLayout } from '../format/format.ts';
import { compareText } from '../json/compare.ts';
import type { TermRegistry } from '../terms/registry.ts';

export interface ClassFile extends SourceFile {
  /** The declared name. The file's name is used if that is missing or belongs to another file. */
  name: string;
  parsed: ParsedClass;
  /** In a past state whose file cannot be read, the class as it was when it last could. */
  lastReadable?: DocumentClass;
}

export interface SetFiles {
  classFiles: readonly ClassFile[];
  /** One file per name, in order of name. */
  classes: ReadonlyMap<string, ClassFile>;
  /** By name. The site's editor is not given these, since the format holds what it needs of them. */
  metaFiles: ReadonlyMap<string, SourceFile>;
  /** JSON files in the set's folder, but outside its class folders. */
  otherFiles: readonly SourceFile[];
  index: SourceFile | undefined;
  topics: SourceFile | undefined;
  dispositions: SourceFile | undefined;
}

export interface SchemaSet extends SetFiles {
  format: Format;
  /** The file that people edit, then its generated copy. The site is given neither. */
  termFiles?: readonly SourceFile[];
  /** The list of what became of the classes of earlier sets. The site is not given it. */
  migrations?: SourceFile;
  /** Absent in a set that has none. The site loads it only where it is needed. */
  registry?: TermRegistry;
  /**
   * Today's name of a class that has been renamed, by its former name. Where another class has that
   * name now, the key is the blob id of a former file. It comes from the history, and so is absent without one.
   */
  newNameOf?: (name: string) => string | undefined;
}

/** Today's name of the class that an edit started from, given its name and its file then. */
export function currentName(set: SchemaSet, name: string, base?: string | null): string {
  const file = set.classes.get(name);
  const byFile = base && file?.blobId !== base ? set.newNameOf?.(base) : undefined;
  const byName = file ? undefined : set.newNameOf?.(name);
  return byFile ?? byName ?? name;
}

export function modelOf(file: ClassFile | undefined): DocumentClass | undefined {
  return file?.parsed.kind === 'parsed' ? file.parsed.model : undefined;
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
  const stems = new Set(sources.map(({ path }) => stemOf(path)));
  return sources.map((source) => {
    if (source.name !== undefined) return parsedOnDemand(source, source.name);
    const stem = stemOf(source.path);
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

/** Tells the files apart by where the layout says that each kind lies. */
export function sortFiles(layout: SetLayout, sources: readonly SourceFile[]): SetFiles {
  const { paths, folders } = layout;
  const at = (wanted: string | undefined): SourceFile | undefined =>
    sources.find(({ path }) => path === wanted);
  const [index, topics, dispositions] = [paths.index, paths.topics, paths.dispositions].map(at);
  const metaFiles = paths.meta.flatMap((path) => at(path) ?? []);
  const known = new Set([index, topics, dispositions, ...metaFiles]);
  const ranked = sources
    .filter((source) => !known.has(source))
    .map((source) => ({
      source,
      rank: folders.list.findIndex(({ name }) => name === folderAt(layout, source.path)),
    }))
    .sort((a, b) => a.rank - b.rank);
  const classFiles = nameClassFiles(ranked.flatMap(({ source, rank }) => (rank < 0 ? [] : source)));
  return {
    classFiles,
    classes: byName(classFiles),
    metaFiles: new Map(metaFiles.map((file) => [stemOf(file.path), file])),
    otherFiles: ranked.flatMap(({ source, rank }) => (rank < 0 ? source : [])),
    index,
    topics,
    dispositions,
  };
}

export function allFiles(set: SchemaSet): SourceFile[] {
  const { classFiles, metaFiles, otherFiles, index, topics, dispositions, termFiles = [] } = set;
  const files = [...classFiles, ...metaFiles.values(), ...otherFiles, index, topics, dispositions];
  return [...new Set([...files, ...termFiles, set.migrations])].filter(
    (file) => file !== undefined,
  );
}

/** The tier or family in which a class's file lies. */
export function folderOfClass({ format }: SchemaSet, file: SourceFile | undefined): string {
  return (file && folderAt(format, file.path)) ?? '';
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
