/** @file The names that a class's `rules` are about. */
import { allFields, type DocumentClass } from '../class/model.ts';
import { hasKey } from '../format/meta-schema.ts';
import { fieldType } from '../format/types.ts';
import { listAt, textAt, type Json } from '../json/value.ts';
import { about, hint, say } from '../phrase.ts';
import { descendantsOf, lineageOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { valueKindOf } from '../set/value-kinds.ts';
import { didYouMean } from '../text/near-names.ts';
import type { RawFinding } from './finding.ts';

export function rulesOf(model: DocumentClass | undefined): Json[] {
  return listAt(model?.json, 'rules');
}

/** A rule holds for whole documents, so it may name what a subclass or a value kind brings, or a class that takes this one as its value kind. */
function namesInDocuments(model: DocumentClass, set: SchemaSet): Set<string> {
  const family = (name: string): string[] => [name, ...descendantsOf(set, name)];
  const modelsOf = (names: readonly string[]): DocumentClass[] =>
    lineageOf(set, names).flatMap((name) => modelOf(set.classes.get(name)) ?? []);
  const own = [model, ...modelsOf([...model.superclasses, ...family(model.name)])];
  const roots = new Set(own.flatMap((member) => valueKindOf(set, member)?.root ?? []));
  const lineage = lineageOf(set, [model.name]);
  const users = modelsOf([...set.classes.keys()])
    .filter((user) => lineage.includes(valueKindOf(set, user)?.root ?? ''))
    .map(({ name }) => name);
  return new Set(
    [...own, ...modelsOf([...users, ...[...roots].flatMap(family)])].flatMap((member) => [
      ...[...member.dependencies, ...member.files, ...member.directories].map(({ name }) => name),
      ...allFields(member.fields).flatMap(({ dottedName, field }) => {
        const supplied = field.fields.length > 0 ? [] : fieldType(set.format, field.type).subFields;
        return [dottedName, ...(supplied ?? []).map((subField) => `${dottedName}.${subField}`)];
      }),
    ]),
  );
}

export function* ruleFieldFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  if (rulesOf(model).length === 0 || !hasKey(set.format.metaSchema, ['rules'])) return;
  const known = namesInDocuments(model, set);
  for (const [index, rule] of rulesOf(model).entries()) {
    for (const [at, name] of listAt(rule, 'fields').entries()) {
      if (typeof name !== 'string' || known.has(name)) continue;
      const advice = didYouMean(name, known) || ' Change the rule, or keep the field.';
      yield [
        'rule-field',
        ['rules', index, 'fields', at],
        say`the rule ${about(textAt(rule, 'name'))} names ${name}, but no document of the class has such a field or dependency.${hint(advice)}`,
      ];
    }
  }
}
