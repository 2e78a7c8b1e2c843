import type { DocumentClass } from '../../class/model.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import { fieldType } from '../../format/types.ts';
import type { JsonPath } from '../../json/path.ts';
import { member } from '../../json/value.ts';
import { listed, say, words } from '../../phrase.ts';
import { isRetired } from '../../set/dispositions.ts';
import { ancestorModels, subclassesOf } from '../../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../../set/schema-set.ts';
import { statementsOf, valueKindOf } from '../../set/value-kinds.ts';
import { areNearNames } from '../../terms/search.ts';
import { quote } from '../../text/quote.ts';
import type { RawFinding } from '../finding.ts';
import { valueUnitFindings } from './value-unit.ts';

/** @file Whether a new class is the right contribution, going by the classes that the set has. */

const SUPERCLASSES = ['document_class', 'superclasses'];

/** Fewer classes than this make no pattern. */
const MIN_SIBLINGS = 3;

function* measurementFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const { format } = set;
  if (model.abstract || model.superclasses.join() !== format.rootClass) return;
  const measured = model.fields.find(({ type }) => {
    const { kind, definedBy, isInstant } = fieldType(format, type);
    return (
      definedBy !== undefined ||
      isInstant === true ||
      ['integer', 'double', 'matrix'].includes(kind)
    );
  });
  const statements = measured ? statementsOf(set).map((statement) => statement.model.name) : [];
  if (!measured || statements.length === 0 || valueKindOf(set, model)) return;
  yield [
    'measurement-class',
    SUPERCLASSES,
    say`field ${measured.name} looks like a measurement, but in this set a measurement needs no class under ${format.rootClass}. It is a document of one of ${listed(statements, 6)}, with a term as its variable, and tools look for it there. Propose that term instead. The site's guide, "How do I store my data?", makes a plan.`,
  ];
}

/** What a class declares, each with the place where one that lacks it would add it. */
function traitsOf({ fields, dependencies, json }: DocumentClass): Map<string, JsonPath> {
  const hasKind = member(json.document_class, 'value_kind') !== undefined;
  return new Map<string, JsonPath>([
    ...fields.map(({ name }) => [`a field ${quote(name)}`, ['fields']] as const),
    ...dependencies.map(({ name }) => [`a dependency ${quote(name)}`, ['depends_on']] as const),
    ...(hasKind ? [['a `value_kind`', ['document_class', 'value_kind']] as const] : []),
  ]);
}

function* siblingFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  if (model.abstract) return;
  const own = [model, ...ancestorModels(set, model)].map(traitsOf);
  for (const parent of new Set(model.superclasses)) {
    const siblings = subclassesOf(set, parent)
      .filter((name) => !isRetired(set, name))
      .flatMap((name) => modelOf(set.classes.get(name)) ?? []);
    const [first, ...rest] = siblings.map(traitsOf);
    if (!first || siblings.length < MIN_SIBLINGS) continue;
    for (const [trait, path] of first) {
      if (!rest.every((traits) => traits.has(trait)) || own.some((traits) => traits.has(trait)))
        continue;
      yield [
        'unlike-siblings',
        path,
        say`all ${siblings.length} subclasses of ${parent} have ${words(trait)}, and this one has none. Add it as ${siblings[0]?.name ?? ''} has it, or choose another superclass.`,
      ];
    }
  }
}

function* nameFindings({ name }: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const stem = (text: string): string => text.replace(/_[a-z]$/, '_');
  // A prefix, such as `un`, makes another word, and `rig_b` is the next after `rig_a`.
  const near = [...set.classes.keys()].find(
    (other) =>
      !other.endsWith(name) &&
      !name.endsWith(other) &&
      stem(other) !== stem(name) &&
      areNearNames(name, other),
  );
  if (near) {
    const message = say`the name is nearly that of ${near}. If you mean the same, use or edit that class. If not, choose a name that tells them apart.`;
    yield ['name-near', CLASS_NAME_PATH, message];
  }
}

/** `set` is as it was before the proposal. */
export function* newClassFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  yield* measurementFindings(model, set);
  yield* siblingFindings(model, set);
  yield* nameFindings(model, set);
  yield* valueUnitFindings(model, set);
}
