/**
 * @file The set as it was at earlier commits. Its records and dispositions are that commit's, and
 * its layout and types are today's, since an old commit need not hold a set that can be read whole.
 */
import type { DocumentClass } from '../class/model.ts';
import { parseClass, type ParsedClass } from '../class/parse-class.ts';
import { DISPOSITION } from '../format/dispositions.ts';
import { jsonOf, stemOf, type SourceFile } from '../format/file-tree.ts';
import { plainSchema } from '../format/plain-schema.ts';
import { readPrefixes } from '../format/prefixes.ts';
import { textAt, type Json } from '../json/value.ts';
import { dispositionRows, isRetired } from '../set/dispositions.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { readBindings } from '../terms/bindings.ts';
import type { Term } from '../terms/term.ts';

export type BlobRef = Pick<SourceFile, 'path' | 'blobId'>;

/** The files beside the classes that a comparison needs. `standing` says which classes are retired. */
export type SideFile = 'metaSchema' | 'bindings' | 'prefixes' | 'standing' | 'terms';

/** Where a set's files lay at one commit. */
export interface StateFiles {
  dir: string;
  /** The files that may be classes, by name. */
  classes: ReadonlyMap<string, BlobRef>;
  side: Partial<Record<SideFile, BlobRef>>;
}

/** By blob id. A term registry that is not JSON is absent. */
export interface Contents {
  texts: ReadonlyMap<string, string>;
  terms: ReadonlyMap<string, Term[]>;
}

/** Parses each content once, and only when it is needed. */
function classReader(
  today: SchemaSet,
  { texts }: Contents,
): (name: string, ref: BlobRef) => ClassFile {
  const parsed = new Map(today.classFiles.map((file) => [file.blobId, file.parsed]));
  const files = new Map<string, ClassFile>();
  return (name, { path, blobId }) => {
    const text = texts.get(blobId) ?? '';
    const file = files.get(`${blobId} ${path}`) ?? {
      name,
      path,
      blobId,
      text,
      get parsed(): ParsedClass {
        const result = parsed.get(blobId) ?? parseClass(text);
        parsed.set(blobId, result);
        return result;
      },
    };
    files.set(`${blobId} ${path}`, file);
    return file;
  };
}

/** The classes of each state. A file that cannot be read counts, if it is a class at any other time. */
function pastClasses(
  today: SchemaSet,
  states: readonly StateFiles[],
  contents: Contents,
): Map<string, ClassFile>[] {
  const read = classReader(today, contents);
  const files = states.map(({ classes }) => [...classes].map(([name, ref]) => read(name, ref)));
  const names = new Set(today.classes.keys());
  for (const file of new Set(files.flat()))
    if (modelOf(file)?.json.document_class !== undefined) names.add(file.name);

  let earlier = new Map<string, ClassFile>();
  const lastReadable = (name: string): DocumentClass | undefined =>
    modelOf(earlier.get(name)) ?? earlier.get(name)?.lastReadable;
  return files.map((own) => {
    earlier = new Map(
      own
        .filter(({ name }) => names.has(name))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map((file) => [
          file.name,
          modelOf(file) ? file : { ...file, lastReadable: lastReadable(file.name) },
        ]),
    );
    return earlier;
  });
}

/** A set from before there were dispositions must not show today's default as its own. */
function withoutAbsentDispositions(set: SchemaSet): SchemaSet {
  const hasAny =
    Object.values(dispositionRows(set)).some((row) => textAt(row, DISPOSITION)) ||
    [...set.classes.keys()].some((name) => isRetired(set, name));
  return hasAny ? set : { ...set, format: { ...set.format, dispositions: undefined } };
}

function memoized<T>(read: (json: Json | undefined) => T): (file: SourceFile | undefined) => T {
  const results = new Map<SourceFile | undefined, T>();
  return (file) => {
    const result = results.get(file) ?? read(jsonOf(file));
    results.set(file, result);
    return result;
  };
}

/** One set for each state, the oldest first. A registry that cannot be read keeps its last content. */
export function pastSets(
  today: SchemaSet,
  states: readonly StateFiles[],
  contents: Contents,
): SchemaSet[] {
  const classesOf = pastClasses(today, states, contents);
  const schemaIn = memoized((json) => (json === undefined ? null : plainSchema(json)));
  const [prefixesIn, bindingsIn] = [memoized(readPrefixes), memoized(readBindings)];
  const files: Partial<Record<SideFile, SourceFile>> = {};
  let terms: Term[] = [];

  return states.map(({ dir, side }, at) => {
    for (const role of ['metaSchema', 'bindings', 'prefixes', 'standing'] as const) {
      const ref = side[role];
      if (ref?.blobId === files[role]?.blobId) continue;
      const file = ref && { ...ref, text: contents.texts.get(ref.blobId) ?? '' };
      if (!file || jsonOf(file) !== undefined) files[role] = file;
    }
    terms = side.terms ? (contents.terms.get(side.terms.blobId) ?? terms) : [];
    const { metaSchema, bindings, prefixes, standing } = files;
    const classes = classesOf[at] ?? new Map<string, ClassFile>();
    return withoutAbsentDispositions({
      classes,
      classFiles: [...classes.values()],
      metaFiles: new Map(
        [metaSchema, bindings, prefixes].flatMap((file) =>
          file ? [[stemOf(file.path), file]] : [],
        ),
      ),
      otherFiles: [],
      topics: undefined,
      index: today.dispositions ? undefined : standing,
      dispositions: today.dispositions && standing,
      format: {
        ...today.format,
        dir,
        metaSchema: schemaIn(metaSchema),
        prefixes: prefixesIn(prefixes),
      },
      registry: today.registry && {
        ...today.registry,
        terms,
        bindings: bindingsIn(bindings),
        unreadable: undefined,
      },
    });
  });
}
