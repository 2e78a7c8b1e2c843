import { allFields, type DocumentClass } from '../class/model.ts';
import { placePhrase } from '../class/place.ts';
import type { JsonError } from '../json/parse.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import type { Json } from '../json/value.ts';
import { say, words } from '../phrase.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { bindingFindings } from './binding.ts';
import { constraintFindings } from './constraints.ts';
import { defaultFindings } from './default-value.ts';
import { dependencyFindings } from './dependencies.ts';
import { documentationFindings } from './documentation.ts';
import { settingFindings } from './field-settings.ts';
import { toFindings, type RawFinding, type Finding } from './finding.ts';
import { inheritanceFindings } from './inheritance.ts';
import { namingFindings } from './naming.ts';
import { onePerCause } from './one-per-cause.ts';
import { ontologyFindings, spellingFindings } from './ontology.ts';
import { createMismatchTest } from './pattern.ts';
import { placementFindings } from './placement.ts';
import { ruleFieldFindings } from './rule-fields.ts';
import { shapeFindings, type ShapeValidator } from './shape.ts';
import { holdsCell, subFieldFindings } from './sub-fields.ts';
import { superclassFindings } from './superclasses.ts';
import { valueClassFindings } from './value-class.ts';

export function unreadableFinding({ cause, message }: JsonError): RawFinding {
  const rules = { syntax: 'json-syntax', limit: 'json-limit', format: 'meta-schema' } as const;
  return [rules[cause], [], say`${words(message)}`];
}

export function repeatedKeyFindings(parsed: {
  value: Json;
  repeatedKeys: JsonPath[];
}): RawFinding[] {
  return parsed.repeatedKeys.map((path) => [
    'duplicate-key',
    path,
    say`${placePhrase(parsed.value, path)} is given twice, and programs differ on which one they use. Keep one.`,
  ]);
}

function* meaningFindings(
  model: DocumentClass,
  set: SchemaSet,
  earlier: DocumentClass | undefined,
): Generator<RawFinding> {
  const { format } = set;
  yield* namingFindings(model, format);
  yield* superclassFindings(model, set);
  yield* inheritanceFindings(model, set);
  yield* placementFindings(model, set);
  yield* dependencyFindings(model, set, earlier);
  yield* valueClassFindings(model, set);
  yield* ruleFieldFindings(model, set);
  const mismatches = createMismatchTest();
  for (const at of allFields(model.fields)) {
    const isCell = holdsCell(model, at, set);
    yield* settingFindings(at, format, isCell);
    if (!isCell) yield* subFieldFindings(at, set);
    yield* constraintFindings(at, format);
    yield* bindingFindings(at, format);
    yield* defaultFindings(at, format, mismatches);
    yield* ontologyFindings(at, format.prefixes);
  }
  yield* spellingFindings(model, format.prefixes);
  yield* documentationFindings(model);
}

/** Runs all rules on one class of `set`. For an edit, `previous` is the file that it replaces. */
export function checkClass(
  file: ClassFile,
  set: SchemaSet,
  validate: ShapeValidator,
  previous: ClassFile = file,
): Finding[] {
  const { parsed } = file;
  if (parsed.kind === 'unreadable') return toFindings(file, [unreadableFinding(parsed)]);

  const meaning = [...meaningFindings(parsed.model, set, modelOf(previous))];
  // Our message about a bad name is more helpful than the meta-schema's, so drop the latter.
  const names = new Set(
    meaning.filter(([rule]) => rule === 'name-format').map(([, path]) => toPointer(path)),
  );
  const shape = shapeFindings(parsed.value, validate).filter(
    ([, path]) => !names.has(toPointer(path)),
  );
  return onePerCause(toFindings(file, [...repeatedKeyFindings(parsed), ...shape, ...meaning]));
}
