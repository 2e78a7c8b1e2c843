import { allFields, type DocumentClass } from '../class/model.ts';
import { describePlace } from '../class/place.ts';
import type { JsonProblem } from '../json/parse.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import type { Json } from '../json/value.ts';
import type { ClassFile, SchemaSet } from '../set/schema-set.ts';
import { constraintFaults } from './constraints.ts';
import { defaultFaults } from './default-value.ts';
import { dependencyFaults } from './dependencies.ts';
import { documentationFaults } from './documentation.ts';
import { settingFaults } from './field-settings.ts';
import { toFindings, type Fault, type Finding } from './finding.ts';
import { namingFaults } from './naming.ts';
import { ontologyFaults } from './ontology.ts';
import { createMismatchTest } from './pattern.ts';
import { placementFaults } from './placement.ts';
import { shapeFaults, type ShapeValidator } from './shape.ts';
import { superclassFaults } from './superclasses.ts';

export function unreadableFault({ cause, message }: JsonProblem): Fault {
  return [cause === 'syntax' ? 'json-syntax' : 'json-limit', [], message];
}

export function repeatedKeyFaults(parsed: { value: Json; repeatedKeys: JsonPath[] }): Fault[] {
  return parsed.repeatedKeys.map((path) => [
    'duplicate-key',
    path,
    `${describePlace(parsed.value, path)} is given twice, and readers differ on which counts. Keep one.`,
  ]);
}

function* meaningFaults(model: DocumentClass, set: SchemaSet): Generator<Fault> {
  yield* namingFaults(model, set);
  yield* superclassFaults(model, set);
  yield* placementFaults(model, set);
  yield* dependencyFaults(model, set);
  const mismatches = createMismatchTest();
  for (const field of allFields(model.fields)) {
    yield* settingFaults(field);
    yield* constraintFaults(field);
    yield* defaultFaults(field, mismatches);
    yield* ontologyFaults(field, set.prefixes);
  }
  yield* documentationFaults(model);
}

/** Every rule that concerns one class, as a member of `set`. */
export function checkClass(file: ClassFile, set: SchemaSet, validate: ShapeValidator): Finding[] {
  const { parsed } = file;
  if (parsed.kind === 'unreadable') return toFindings(file, [unreadableFault(parsed)]);

  const meaning = [...meaningFaults(parsed.model, set)];
  // Our word on a name says more than the meta-schema's looser pattern does.
  const names = new Set(
    meaning.filter(([rule]) => rule === 'name-format').map(([, path]) => toPointer(path)),
  );
  const shape = shapeFaults(parsed.value, validate).filter(
    ([, path]) => !names.has(toPointer(path)),
  );
  return toFindings(file, [...repeatedKeyFaults(parsed), ...shape, ...meaning]);
}
