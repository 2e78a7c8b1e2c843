import {
  allFields,
  locateFields,
  type DocumentClass,
  type ClassEntry,
  type LocatedField,
} from '../class/model.ts';
import { CLASS_NAME_PATH, isSnakeCase, toSnakeCase } from '../class/names.ts';
import { stemOf } from '../format/file-tree.ts';
import type { Format } from '../format/format.ts';
import { fieldType } from '../format/types.ts';
import type { JsonPath } from '../json/path.ts';
import { member } from '../json/value.ts';
import { about, hint, say, words } from '../phrase.ts';
import { quote } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';

/** MATLAB cuts a longer name short when it makes a struct's field of it. */
const MAX_MATLAB_NAME_LENGTH = 63;

/** A document has a block for each class, beside these two. */
const DOCUMENT_KEYS = ['document_class', 'depends_on'];

/** File systems stop at 255 bytes, and the name becomes a file and a folder. */
const MAX_CLASS_NAME_LENGTH = 200;

interface Named {
  noun: string;
  name: string;
  /** The name with those of the structures around it. */
  dottedName: string;
  path: JsonPath;
}

function named(noun: string, key: string, entries: ClassEntry[]): Named[] {
  return entries
    .map(({ name }, index) => ({ noun, name, dottedName: name, path: [key, index, 'name'] }))
    .filter((_, index) => typeof member(entries[index]?.json, 'name') === 'string');
}

function* formatFindings({ noun, name, dottedName, path }: Named): Generator<RawFinding> {
  const numbered = noun === 'dependency' && name.endsWith('_#');
  const stem = numbered ? name.slice(0, -2) : name;
  const better = toSnakeCase(stem) && toSnakeCase(stem) + (numbered ? '_#' : '');
  const advice = better ? ` Try ${quote(better)}.` : '';
  if (name === '') {
    yield ['name-format', path, say`the ${words(noun)} needs a name.`];
  } else if (!isSnakeCase(stem)) {
    const rule = say`Use lower-case letters, digits and underscores, and start with a letter.`;
    yield [
      'name-format',
      path,
      say`${about(dottedName)} is not a valid ${words(noun)} name. ${rule}${hint(advice)}`,
    ];
  } else if (noun === 'field' && name.includes('___')) {
    yield [
      'name-format',
      path,
      say`field ${about(dottedName)} has three underscores in a row.${hint(advice)}`,
    ];
  } else if (noun === 'class' && name.length > MAX_CLASS_NAME_LENGTH) {
    yield ['name-format', path, say`a class name has at most ${MAX_CLASS_NAME_LENGTH} characters.`];
  } else if (name.length > MAX_MATLAB_NAME_LENGTH) {
    const message = say`${words(noun)} ${about(dottedName)} has a name of ${name.length} characters, and MATLAB cuts names at ${MAX_MATLAB_NAME_LENGTH}. Shorten it.`;
    yield ['name-long', path, message];
  }
}

function* repeatFindings(siblings: Named[]): Generator<RawFinding> {
  const seen = new Map<string, Named>();
  for (const entry of siblings) {
    const first = seen.get(entry.name);
    if (first && entry.name !== '') {
      const message = say`${words(entry.noun)} ${about(entry.dottedName)} has the name of another ${words(first.noun)}. Rename one of them.`;
      yield ['duplicate-name', entry.path, message];
    }
    seen.set(entry.name, entry);
  }
}

/** What else has this name, if anything. Letter case is ignored, as macOS and Windows do for files. */
function otherOwner({ folders, paths }: Format, name: string): string | undefined {
  const isIn = (names: readonly string[]): boolean =>
    names.some((at) => at.toLowerCase() === name.toLowerCase());
  if (isIn(DOCUMENT_KEYS)) return 'a key that every document has';
  if (folders.follows) {
    const names = [...folders.list.map((folder) => folder.name), ...paths.meta.map(stemOf)];
    return isIn(names) ? `a ${folders.noun} or a meta file` : undefined;
  }
  const others = [
    paths.index,
    paths.topics ?? 'topics',
    paths.dispositions ?? [],
    paths.neighbours,
  ].flat();
  if (isIn(paths.meta.map(stemOf))) return 'a meta file';
  return isIn(others.map(stemOf)) ? 'another file of the set' : undefined;
}

function* fileFindings({ name, path }: Named): Generator<RawFinding> {
  if (name.split(/[/\\]/).includes('..') || /^([/\\]|[a-z]:)/i.test(name)) {
    const message = say`file ${name} leads out of the document's own folder. Give a plain name, such as \`raw_trace.bin\`.`;
    yield ['file-entry-path', path, message];
  } else if (!isSnakeCase(name.split('.')[0] ?? '')) {
    const message = say`file ${name} should be named in snake_case, as in \`raw_trace.bin\`.`;
    yield ['file-entry-name', path, message];
  }
}

/** `suppliedNames` are the sub-fields that the enclosing field's type supplies, which may have reserved names. */
function* reservedNameFindings(
  siblings: LocatedField[],
  format: Format,
  suppliedNames: readonly string[] = [],
): Generator<RawFinding> {
  for (const at of siblings) {
    const { name, type, fields } = at.field;
    if (format.reservedFieldNames.includes(name) && !suppliedNames.includes(name)) {
      const message = say`field ${about(at.dottedName)} uses a name that NDI reserves. Prefer a more specific one.`;
      yield ['field-name-reserved', [...at.path, 'name'], message];
    }
    yield* reservedNameFindings(
      locateFields(fields, at),
      format,
      fieldType(format, type).subFields,
    );
  }
}

export function* namingFindings(model: DocumentClass, format: Format): Generator<RawFinding> {
  const { name } = model;
  const owner = otherOwner(format, name);
  if (owner) {
    const message = say`${name} is the name of ${words(owner)}. Choose another.`;
    yield ['name-reserved', CLASS_NAME_PATH, message];
  } else if (typeof member(model.json.document_class, 'class_name') === 'string') {
    yield* formatFindings({ noun: 'class', name, dottedName: name, path: CLASS_NAME_PATH });
  }

  const fieldGroups = [
    locateFields(model.fields),
    ...allFields(model.fields).map((parent) => locateFields(parent.field.fields, parent)),
  ].map((siblings) =>
    siblings
      .filter(({ field }) => typeof member(field.json, 'name') === 'string')
      .map(({ field, path, dottedName }): Named => ({
        noun: 'field',
        name: field.name,
        dottedName,
        path: [...path, 'name'],
      })),
  );
  const dependencies = named('dependency', 'depends_on', model.dependencies);
  const directories = named('directory', 'directory', model.directories);
  const files = named('file', 'file', model.files);

  for (const entry of [...fieldGroups.flat(), ...dependencies, ...directories]) {
    yield* formatFindings(entry);
  }
  for (const siblings of [...fieldGroups, dependencies, [...files, ...directories]]) {
    yield* repeatFindings(siblings);
  }
  yield* reservedNameFindings(locateFields(model.fields), format);
  for (const file of files) yield* fileFindings(file);
}
