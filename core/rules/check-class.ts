import { allFields, type DocumentClass } from '../class/model.ts';
import { describePlace } from '../class/place.ts';
import type { JsonProblem } from '../json/parse.ts';
import { toPointer, type JsonPath } from '../json/path.ts';
import type { Json } from '../json/value.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { bindingFaults } from './binding.ts';
import { constraintFaults } from './constraints.ts';
import { defaultFaults } from './default-value.ts';
import { dependencyFaults } from './dependencies.ts';
import { documentationFaults } from './documentation.ts';
import { settingFaults } from './field-settings.ts';
import { toFindings, type Fault, type Finding } from './finding.ts';
import { inheritanceFaults } from './inheritance.ts';
import { namingFaults } from './naming.ts';
import { ontologyFaults, spellingFaults } from './ontology.ts';
import { createMismatchTest } from './pattern.ts';
import { placementFaults } from './placement.ts';
import { shapeFaults, type ShapeValidator } from './shape.ts';
import { holdsCell, subFieldFaults } from './sub-fields.ts';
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

function* meaningFaults(
  model: DocumentClass,
  set: SchemaSet,
  earlier: DocumentClass | undefined,
): Generator<Fault> {
  const { format } = set;
  yield* namingFaults(model, format);
  yield* superclassFaults(model, set);
  yield* inheritanceFaults(model, set);
  yield* placementFaults(model, set);
  yield* dependencyFaults(model, set, earlier);
  const mismatches = createMismatchTest();
  for (const at of allFields(model.fields)) {
    const isCell = holdsCell(model, at, set);
    yield* settingFaults(at, format, isCell);
    if (!isCell) yield* subFieldFaults(at, set);
    yield* constraintFaults(at, format);
    yield* bindingFaults(at, format);
    yield* defaultFaults(at, format, mismatches);
    yield* ontologyFaults(at, format.prefixes);
  }
  yield* spellingFaults(model, format.prefixes);
  yield* documentationFaults(model);
}

/** Every rule that concerns one class, as a member of `set`. An edit also gives the file that it replaces. */
export function checkClass(
  file: ClassFile,
  set: SchemaSet,
  validate: ShapeValidator,
  previous: ClassFile = file,
): Finding[] {
  const { parsed } = file;
  if (parsed.kind === 'unreadable') return toFindings(file, [unreadableFault(parsed)]);

  const meaning = [...meaningFaults(parsed.model, set, modelOf(previous))];
  // Our word on a name says more than the meta-schema's looser pattern does.
  const names = new Set(
    meaning.filter(([rule]) => rule === 'name-format').map(([, path]) => toPointer(path)),
  );
  const shape = shapeFaults(parsed.value, validate).filter(
    ([, path]) => !names.has(toPointer(path)),
  );
  return toFindings(file, [...repeatedKeyFaults(parsed), ...shape, ...meaning]);
}
