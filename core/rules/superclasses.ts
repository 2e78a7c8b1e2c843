import type { DocumentClass } from '../class/model.ts';
import { ROOT_CLASS, TIERS } from '../class/names.ts';
import { valueAt } from '../json/path.ts';
import { ancestorsOf, lineageOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';

const LIST_PATH = ['document_class', 'superclasses'];

export function* superclassFaults(model: DocumentClass, set: SchemaSet): Generator<Fault> {
  const seen = new Set<string>();
  for (const [index, name] of model.superclasses.entries()) {
    const path = [...LIST_PATH, index, 'class_name'];
    // With no name to judge, the meta-schema's word on its shape is all there is to say.
    if (typeof valueAt(model.json, path) !== 'string') continue;
    const subject = `superclass ${quote(name)}`;
    const tier = modelOf(set.classes.get(name))?.tier ?? '';
    if (seen.has(name)) {
      yield ['superclass-repeated', path, `${subject} is listed twice. Remove one.`];
    } else if (set.metaFiles.has(name)) {
      yield ['superclass-meta', path, `${subject} is a meta file, not a class. Remove it.`];
    } else if (!set.classes.has(name)) {
      const advice = didYouMean(name, set.classes.keys());
      yield ['superclass-unknown', path, `${subject} is no class of this set.${advice}`];
    } else if (name === model.name) {
      yield [
        'superclass-cycle',
        path,
        `a class cannot be its own superclass. Remove ${quote(name)}.`,
      ];
    } else if (ancestorsOf(set, name).includes(model.name)) {
      const message = `${subject} itself inherits from ${quote(model.name)}, which makes a cycle.`;
      yield ['superclass-cycle', path, message];
    } else if (TIERS.includes(model.tier) && TIERS.indexOf(tier) > TIERS.indexOf(model.tier)) {
      const message = `${subject} is ${tier}, which is less mature than this ${model.tier} class.`;
      yield ['superclass-maturity', path, message];
    }
    seen.add(name);
  }

  const chain = [model.name, ...lineageOf(set, model.superclasses)];
  const isChainKnown = model.superclasses.every((name) => set.classes.has(name));
  if (set.classes.has(model.name) && isChainKnown && !chain.includes(ROOT_CLASS)) {
    const message = `the class does not descend from \`${ROOT_CLASS}\`, so its documents have no id. Add a superclass that does.`;
    yield ['not-from-base', LIST_PATH, message];
  }
}
