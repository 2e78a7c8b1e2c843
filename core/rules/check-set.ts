import { TIERS } from '../class/names.ts';
import { parseClass } from '../class/parse-class.ts';
import { parseJson } from '../json/parse.ts';
import { member } from '../json/value.ts';
import {
  classPath,
  modelOf,
  tierAndStem,
  type ClassFile,
  type SchemaSet,
  type SourceFile,
} from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import { checkClass, unreadableFault } from './check-class.ts';
import { checkIndex } from './check-index.ts';
import { toFindings, type Fault, type Finding } from './finding.ts';
import { CLASS_NAME_PATH } from './naming.ts';
import type { ShapeValidator } from './shape.ts';

export function* locationFaults(file: ClassFile, set: SchemaSet): Generator<Fault> {
  const model = modelOf(file);
  const location = tierAndStem(file.path);
  const holder = set.classes.get(file.name);
  if (holder && holder !== file) {
    const message = `the name ${quote(file.name)} is also used by ${quote(holder.path)}. Keep one file.`;
    yield ['name-in-use', CLASS_NAME_PATH, message];
  }
  if (model?.name && model.name !== location?.stem) {
    const message = `the file ${quote(file.path)} holds the class ${quote(model.name)}. Give both one name.`;
    yield ['file-name', CLASS_NAME_PATH, message];
  }
  if (model && TIERS.includes(model.tier) && model.tier !== location?.tier) {
    const message = `the class is ${model.tier}, but its file is ${quote(file.path)}. Move it to ${quote(classPath(model.tier, file.name))}, or change \`maturity_level\`.`;
    yield ['file-tier', ['document_class', 'maturity_level'], message];
  }
}

function strayFindings({ path, text }: SourceFile): Finding[] {
  const parsed = parseClass(text);
  // A document has a `document_class` too, but no `fields`.
  if (parsed.kind === 'unreadable' || member(parsed.value, 'fields') === undefined) return [];
  const { name } = parsed.model;
  const message = `${quote(path)} is a class outside the tier folders, where no tool finds it. Move it into one of ${TIERS.join(', ')}.`;
  return name ? toFindings({ name, path }, [['file-outside-tiers', [], message]]) : [];
}

function syntaxFindings(name: string, file: SourceFile | undefined): Finding[] {
  const parsed = file && parseJson(file.text);
  if (!file || parsed?.kind !== 'unreadable') return [];
  return toFindings({ name, path: file.path }, [unreadableFault(parsed)]);
}

export function checkSet(set: SchemaSet, validate: ShapeValidator): Finding[] {
  return [
    ...set.classFiles.flatMap((file) => [
      ...toFindings(file, locationFaults(file, set)),
      ...checkClass(file, set, validate),
    ]),
    ...set.otherFiles.flatMap(strayFindings),
    ...[...set.metaFiles].flatMap(([name, file]) => syntaxFindings(name, file)),
    ...syntaxFindings('', set.topics),
    ...checkIndex(set),
  ];
}
