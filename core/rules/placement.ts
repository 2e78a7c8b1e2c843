import { allFields, type DocumentClass } from '../class/model.ts';
import { about, say } from '../phrase.ts';
import { lineageOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import type { RawFinding } from './finding.ts';

interface Declaration {
  owner: DocumentClass;
  index: number;
  placed: boolean;
}

/** For each name that is placed somewhere in the chain, the classes that declare a field of it. */
function declarationsOfPlaced(chain: DocumentClass[]): Map<string, Declaration[]> {
  const table = new Map<string, Declaration[]>();
  for (const field of chain.flatMap(({ fields }) => fields)) {
    if (field.placed) table.set(field.name, []);
  }
  for (const owner of chain) {
    for (const [index, { name, placed }] of owner.fields.entries()) {
      const declarations = table.get(name);
      if (declarations?.at(-1)?.owner !== owner) declarations?.push({ owner, index, placed });
    }
  }
  return table;
}

/** If both classes place the field, order them by name, so that the message is stable. */
function placingFirst(a: Declaration, b: Declaration): [Declaration, Declaration] {
  return (a.placed === b.placed ? a.owner.name < b.owner.name : a.placed) ? [a, b] : [b, a];
}

function* clashFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const ancestors = lineageOf(set, model.superclasses)
    .filter((name) => name !== model.name)
    .flatMap((name) => modelOf(set.classes.get(name)) ?? []);
  let lineages: Set<string>[] | undefined;
  const metEarlier = (a: DocumentClass, b: DocumentClass): boolean => {
    lineages ??= [...new Set(model.superclasses)].map((name) => new Set(lineageOf(set, [name])));
    return lineages.some((lineage) => lineage.has(a.name) && lineage.has(b.name));
  };

  for (const [name, declarations] of declarationsOfPlaced([model, ...ancestors])) {
    for (const [position, first] of declarations.entries()) {
      for (const second of declarations.slice(position + 1)) {
        const [placing, other] = placingFirst(first, second);
        // Reported once, on the first class that inherits both, and not on its descendants.
        if (!placing.placed || metEarlier(first.owner, second.owner)) continue;
        yield [
          'placement-clash',
          first.owner === model
            ? ['fields', first.index, 'name']
            : ['document_class', 'superclasses'],
          say`${placing.owner.name} places its field ${name} in the concrete class, and ${other.owner.name} declares a field of that name too. Rename one of them.`,
        ];
      }
    }
  }
}

export function* placementFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  for (const { field, path, dottedName } of model.abstract ? [] : allFields(model.fields)) {
    if (!field.placed) continue;
    const message = say`field ${about(dottedName)} is placed in the concrete class, which only an abstract class can ask for. Make the class abstract, or remove the placement.`;
    yield ['placement-not-abstract', [...path, 'placement'], message];
  }
  yield* clashFindings(model, set);
}
