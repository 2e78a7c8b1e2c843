import type { DocumentClass } from '../class/model.ts';
import { parseJson } from '../json/parse.ts';
import { listAt, member, textAt, type Json } from '../json/value.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import { readBindingDefaults } from './bindings.ts';
import { readDispositions, readSuccessors } from './dispositions.ts';
import { jsonOf, lastStep, stemOf, type FileTree, type SourceFile } from './file-tree.ts';
import { readFolders } from './folders.ts';
import type { Conventions, Format, GivenFormat, Maturity, SetLayout } from './format.ts';
import { indexedFolder } from './index-rows.ts';
import { readIndexStyle } from './index-style.ts';
import { MATURITY_KEY } from './keys.ts';
import { locateFiles } from './locate-files.ts';
import { TERM_LIST } from './locate-terms.ts';
import { choicesAt, describesBinding, hasKey, schemaAt } from './meta-schema.ts';
import { plainSchema } from './plain-schema.ts';
import { readPrefixes } from './prefixes.ts';
import { readTypes } from './read-types.ts';
import { rootClassOf } from './root-class.ts';
import { readTextStyle } from './text-style.ts';

const USUAL_FIRST_LEVEL = 'draft';

function readMetaSchema(file: SourceFile | undefined): Json {
  const parsed = jsonOf(file) === undefined ? parseJson(file?.text ?? '') : undefined;
  if (parsed?.kind === 'unreadable') throw new UnreadableInput(`${file?.path}: ${parsed.message}`);
  return plainSchema(jsonOf(file) ?? null);
}

export function readLayout(tree: FileTree, dir: string): SetLayout {
  const paths = locateFiles(tree, dir);
  const [index] = tree.read([paths.index]);
  const metaSchema = readMetaSchema(tree.read([paths.metaSchema])[0]);
  const own = [paths.index, paths.topics, paths.dispositions, ...paths.meta];
  const classPaths = tree.list(dir).filter((path) => !own.includes(path));
  return { dir, paths, folders: readFolders(dir, classPaths, index, metaSchema) };
}

function readMaturity(metaSchema: Json, key = MATURITY_KEY): Maturity | undefined {
  const path = ['document_class', key];
  const levels = choicesAt(metaSchema, path);
  // Without a default or a `draft` level, a new class starts one level below the most mature.
  const initial = [
    textAt(schemaAt(metaSchema, path), 'default'),
    USUAL_FIRST_LEVEL,
    levels[1],
    levels[0],
  ].find((level) => level !== undefined && levels.includes(level));
  return initial === undefined ? undefined : { key, levels, initial };
}

/** Upstream introduced each rule together with a key, so we detect the rule by that key. */
function readConventions(metaSchema: Json): Conventions {
  const hasOrdered = hasKey(metaSchema, ['depends_on', 0, 'ordered']);
  return {
    numberedDependencies: !hasOrdered,
    inheritedDependenciesAreFinal: hasKey(metaSchema, ['require_inherited']),
    textValuesOnly: hasOrdered,
  };
}

function reservedNamesIn(registry: Json | undefined): string[] {
  const entries = ['schema_file_keys', 'document_instance_keys'].flatMap((list) =>
    listAt(registry, list),
  );
  return [...new Set(entries.map((entry) => textAt(entry, 'name')))].filter(Boolean);
}

/** A registry is known by what it holds, so that it can be renamed. */
export function registryWith(
  metaFiles: readonly SourceFile[],
  key: string,
): SourceFile | undefined {
  return metaFiles.find(
    (file) => file.text.includes(`"${key}"`) && member(jsonOf(file), key) !== undefined,
  );
}

export interface FormatSources {
  index: SourceFile | undefined;
  metaFiles: readonly SourceFile[];
  termFiles: readonly SourceFile[];
  migrations: SourceFile | undefined;
  classFiles: readonly SourceFile[];
  models: readonly DocumentClass[];
}

export function readFormat(
  layout: SetLayout,
  { index, metaFiles, termFiles, migrations, classFiles, models }: FormatSources,
  given?: GivenFormat,
): Format {
  const { dir, paths, folders } = layout;
  const metaSchemaFile = metaFiles.find(({ path }) => path === paths.metaSchema);
  const metaSchema = readMetaSchema(metaSchemaFile);
  // The index of a set that was just copied or renamed still has the old name.
  const about = index && (indexedFolder(index) ?? dir) === dir ? jsonOf(index) : undefined;
  const name = textAt(about, 'set_version') || lastStep(dir);
  const dispositions = readDispositions(index, paths.dispositions !== undefined, folders);
  return {
    ...layout,
    ...readTypes(metaSchema, models, listAt(jsonOf(termFiles.at(-1)), TERM_LIST), given),
    name,
    schemaVersion: textAt(about, 'schema_version_value') || name,
    metaSchema,
    rootClass: given?.rootClass ?? rootClassOf(models),
    maturity: readMaturity(metaSchema, folders.follows),
    dispositions,
    successors: readSuccessors(metaFiles, migrations),
    keepsSuccessors: migrations !== undefined,
    bindings: describesBinding(metaSchema) ? readBindingDefaults(models) : undefined,
    conventions: { ...readConventions(metaSchema), ...given?.conventions },
    index: readIndexStyle(index, folders, dispositions !== undefined),
    text: {
      ...readTextStyle(
        classFiles,
        [index, metaSchemaFile].filter((file) => file !== undefined),
      ),
      ...(given?.indent !== undefined && { indent: ' '.repeat(given.indent) }),
      ...(given?.asciiOnly !== undefined && { asciiOnly: given.asciiOnly }),
    },
    prefixes: readPrefixes(jsonOf(registryWith(metaFiles, 'prefixes'))),
    reservedFieldNames: reservedNamesIn(jsonOf(registryWith(metaFiles, 'schema_file_keys'))),
    termRegistry: termFiles.map(({ path }) => stemOf(path)).at(-1),
    given,
  };
}
