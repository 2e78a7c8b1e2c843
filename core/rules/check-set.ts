import { readClass } from '../class/model.ts';
import { CLASS_NAME_PATH } from '../class/names.ts';
import { holdsClass, jsonOf, stemOf, type SourceFile } from '../format/file-tree.ts';
import { classPath, declaredFolder, shortPath } from '../format/folders.ts';
import type { Format } from '../format/format.ts';
import { parseJson } from '../json/parse.ts';
import { say, words } from '../phrase.ts';
import { folderOfClass, modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { checkBindings } from './check-bindings.ts';
import { checkClass, unreadableFinding } from './check-class.ts';
import { checkDispositions } from './check-dispositions.ts';
import { checkIndex } from './check-index.ts';
import { checkTerms } from './check-terms.ts';
import { toFindings, type Finding, type RawFinding } from './finding.ts';
import type { ShapeValidator } from './shape.ts';

export function* locationFindings(file: ClassFile, set: SchemaSet): Generator<RawFinding> {
  const { format } = set;
  const model = modelOf(file);
  const short = (path: string): string => shortPath(format, path);
  const holder = set.classes.get(file.name);
  if (holder && holder !== file) {
    const message = say`the name ${file.name} is also used by ${short(holder.path)}. Keep one file.`;
    yield ['name-in-use', CLASS_NAME_PATH, message];
  }
  if (model?.name && model.name !== stemOf(file.path)) {
    const message = say`the file ${short(file.path)} holds the class ${model.name}. Give both one name.`;
    yield ['file-name', CLASS_NAME_PATH, message];
  }
  const { follows, list } = format.folders;
  const declared = list.find(({ name }) => name === declaredFolder(format, model?.json))?.name;
  if (follows && declared && declared !== folderOfClass(set, file)) {
    const message = say`the class is ${words(declared)}, but its file is ${short(file.path)}. Move it to ${short(classPath(format, declared, file.name))}, or change ${follows}.`;
    yield ['file-tier', ['document_class', follows], message];
  }
}

function strayFindings(format: Format, file: SourceFile): Finding[] {
  const name = holdsClass(file) && readClass(jsonOf(file) ?? null).name;
  if (!name) return [];
  const { noun, list } = format.folders;
  const places = list.map(({ path }) => path || "the set's own folder").join(', ');
  const message = say`${shortPath(format, file.path)} is a class outside the ${words(noun)} folders, where no tool finds it. Move it into one of these: ${words(places)}.`;
  return toFindings({ name, path: file.path }, [['file-outside-tiers', [], message]]);
}

function syntaxFindings(name: string, file: SourceFile | undefined): Finding[] {
  const parsed = file && jsonOf(file) === undefined ? parseJson(file.text) : undefined;
  if (!file || parsed?.kind !== 'unreadable') return [];
  return toFindings({ name, path: file.path }, [unreadableFinding(parsed)]);
}

export function checkSet(set: SchemaSet, validate: ShapeValidator): Finding[] {
  return [
    ...set.classFiles.flatMap((file) => [
      ...toFindings(file, locationFindings(file, set)),
      ...checkClass(file, set, validate),
    ]),
    ...set.otherFiles.flatMap((file) => strayFindings(set.format, file)),
    ...[...set.metaFiles].flatMap(([name, file]) => syntaxFindings(name, file)),
    ...syntaxFindings('', set.topics),
    ...(set.termFiles ?? [])
      .filter(({ path }) => !set.format.paths.meta.includes(path))
      .flatMap((file) => syntaxFindings('', file)),
    ...checkTerms(set),
    ...checkBindings(set),
    ...checkDispositions(set),
    ...checkIndex(set),
  ];
}
