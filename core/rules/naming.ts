import { allFields, locateFields, type DocumentClass, type Entry } from '../class/model.ts';
import { isSnakeCase, TIERS, toSnakeCase } from '../class/names.ts';
import type { JsonPath } from '../json/path.ts';
import { member } from '../json/value.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';

export const CLASS_NAME_PATH = ['document_class', 'class_name'] as const;

/** File systems stop at 255 bytes, and the name becomes a file and a folder. */
const LONGEST_CLASS_NAME = 200;

interface Named {
  noun: string;
  name: string;
  /** The name with those of the structures around it. */
  shown: string;
  path: JsonPath;
}

function named(noun: string, key: string, entries: Entry[]): Named[] {
  return entries
    .map(({ name }, index) => ({ noun, name, shown: name, path: [key, index, 'name'] }))
    .filter((_, index) => typeof member(entries[index]?.json, 'name') === 'string');
}

function* formatFaults({ noun, name, shown, path }: Named): Generator<Fault> {
  const numbered = noun === 'dependency' && name.endsWith('_#');
  const stem = numbered ? name.slice(0, -2) : name;
  const better = toSnakeCase(stem) && toSnakeCase(stem) + (numbered ? '_#' : '');
  const advice = better ? ` Try ${quote(better)}.` : '';
  if (name === '') {
    yield ['name-format', path, `the ${noun} needs a name.`];
  } else if (!isSnakeCase(stem)) {
    const rule = 'Use lower-case letters, digits and underscores, and start with a letter.';
    yield ['name-format', path, `${quote(shown)} is no valid ${noun} name. ${rule}${advice}`];
  } else if (noun === 'field' && name.includes('___')) {
    yield ['name-format', path, `field ${quote(shown)} has three underscores in a row.${advice}`];
  } else if (noun === 'class' && name.length > LONGEST_CLASS_NAME) {
    yield ['name-format', path, `a class name has at most ${LONGEST_CLASS_NAME} characters.`];
  }
}

function* repeatFaults(siblings: Named[]): Generator<Fault> {
  const seen = new Map<string, Named>();
  for (const entry of siblings) {
    const first = seen.get(entry.name);
    if (first && entry.name !== '') {
      const message = `${entry.noun} ${quote(entry.shown)} has the name of another ${first.noun}. Rename one of them.`;
      yield ['duplicate-name', entry.path, message];
    }
    seen.set(entry.name, entry);
  }
}

export function isReservedClassName(set: SchemaSet, name: string): boolean {
  // Letter case aside, since on macOS and Windows the two would be one file.
  return [...TIERS, ...set.metaFiles.keys()].some((at) => at.toLowerCase() === name.toLowerCase());
}

export function* namingFaults(model: DocumentClass, set: SchemaSet): Generator<Fault> {
  const { name } = model;
  if (isReservedClassName(set, name)) {
    const message = `${quote(name)} is the name of a tier or a meta file. Choose another.`;
    yield ['name-reserved', CLASS_NAME_PATH, message];
  } else if (typeof member(model.json.document_class, 'class_name') === 'string') {
    yield* formatFaults({ noun: 'class', name, shown: name, path: CLASS_NAME_PATH });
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
        shown: dottedName,
        path: [...path, 'name'],
      })),
  );
  const dependencies = named('dependency', 'depends_on', model.dependencies);
  const directories = named('directory', 'directory', model.directories);
  const files = named('file', 'file', model.files);

  for (const entry of [...fieldGroups.flat(), ...dependencies, ...directories]) {
    yield* formatFaults(entry);
  }
  for (const siblings of [...fieldGroups, dependencies, [...files, ...directories]]) {
    yield* repeatFaults(siblings);
  }
  for (const { name: own, shown, path } of fieldGroups.flat()) {
    if (!set.reservedNames.has(own)) continue;
    const message = `field ${quote(shown)} uses a name that NDI reserves. Prefer a more specific one.`;
    yield ['field-name-reserved', path, message];
  }
  for (const file of files.filter((at) => !isSnakeCase(at.name.split('.')[0] ?? ''))) {
    const message = `file ${quote(file.name)} should be named in snake_case, as in \`raw_trace.bin\`.`;
    yield ['file-entry-name', file.path, message];
  }
}
