import { allFields, type DocumentClass } from '../class/model.ts';
import { ancestorsOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';

export function* placementFaults(model: DocumentClass, set: SchemaSet): Generator<Fault> {
  for (const { field, path, dottedName } of model.abstract ? [] : allFields(model.fields)) {
    if (!field.placed) continue;
    const message = `field ${quote(dottedName)} is placed in the concrete class, which only an abstract class can ask for. Make the class abstract, or remove the placement.`;
    yield ['placement-not-abstract', [...path, 'placement'], message];
  }

  const ancestors = ancestorsOf(set, model.name).flatMap(
    (at) => modelOf(set.classes.get(at)) ?? [],
  );
  const chain = [model, ...ancestors];
  const inheritsFrom = (heir: DocumentClass, other: DocumentClass): boolean =>
    heir === other || ancestorsOf(set, heir.name).includes(other.name);
  const reported = new Set<string>();

  for (const placer of chain) {
    for (const { name } of placer.fields.filter((field) => field.placed)) {
      for (const rival of chain) {
        if (rival === placer || !rival.fields.some((field) => field.name === name)) continue;
        // Said once, by the class in which the two first meet, not again by all its descendants.
        if (ancestors.some((at) => inheritsFrom(at, placer) && inheritsFrom(at, rival))) continue;
        const clash = [name, ...[placer.name, rival.name].sort()].join(' ');
        if (reported.has(clash)) continue;
        reported.add(clash);
        const own = [placer, rival].includes(model)
          ? model.fields.findIndex((field) => field.name === name)
          : -1;
        yield [
          'placement-clash',
          own < 0 ? ['document_class', 'superclasses'] : ['fields', own, 'name'],
          `${quote(placer.name)} places its field ${quote(name)} in the concrete class, and ${quote(rival.name)} declares a field of that name too. Rename one of them.`,
        ];
      }
    }
  }
}
