import type { DocumentClass } from '../class/model.ts';
import { maturityOf, metaFileNames } from '../format/format.ts';
import { valueAt } from '../json/path.ts';
import { hint, say, words } from '../phrase.ts';
import { isRetired, successorsOf } from '../set/dispositions.ts';
import { ancestorsOf, lineageOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { didYouMean } from '../text/near-names.ts';
import { quoteAll } from '../text/quote.ts';
import type { RawFinding } from './finding.ts';

const LIST_PATH = ['document_class', 'superclasses'];

export function* superclassFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const { format } = set;
  const levels = format.maturity?.levels ?? [];
  const ownLevel = maturityOf(format, model.json);
  const seen = new Set<string>();
  for (const [index, name] of model.superclasses.entries()) {
    const path = [...LIST_PATH, index, 'class_name'];
    // A missing name is reported by the meta-schema.
    if (typeof valueAt(model.json, path) !== 'string') continue;
    const subject = say`superclass ${name}`;
    const level = maturityOf(format, modelOf(set.classes.get(name))?.json);
    if (seen.has(name)) {
      yield ['superclass-repeated', path, say`${subject} is listed twice. Remove one.`];
    } else if (metaFileNames(format).includes(name)) {
      yield ['superclass-meta', path, say`${subject} is a meta file, not a class. Remove it.`];
    } else if (!set.classes.has(name)) {
      const advice = didYouMean(name, set.classes.keys());
      yield [
        'superclass-unknown',
        path,
        say`${subject} is not a class of this set.${hint(advice)}`,
      ];
    } else if (name === model.name) {
      yield ['superclass-cycle', path, say`a class cannot be its own superclass. Remove ${name}.`];
    } else if (ancestorsOf(set, name).includes(model.name)) {
      const message = say`${subject} itself inherits from ${model.name}, which makes a cycle.`;
      yield ['superclass-cycle', path, message];
    } else if (isRetired(set, name) && !isRetired(set, model.name)) {
      const successors = successorsOf(set, name);
      const advice =
        successors.length > 0 ? ` It is replaced by ${quoteAll(successors)}.` : ' Choose another.';
      yield ['superclass-retired', path, say`${subject} is retired.${hint(advice)}`];
    } else if (levels.includes(ownLevel) && levels.indexOf(level) > levels.indexOf(ownLevel)) {
      const message = say`${subject} is ${words(level)}, which is less mature than this ${words(ownLevel)} class.`;
      yield ['superclass-maturity', path, message];
    }
    seen.add(name);
  }

  const chain = [model.name, ...lineageOf(set, model.superclasses)];
  const isChainKnown = model.superclasses.every((name) => set.classes.has(name));
  if (
    format.rootClass &&
    set.classes.has(model.name) &&
    isChainKnown &&
    !chain.includes(format.rootClass)
  ) {
    const message = say`the class does not descend from \`${words(format.rootClass)}\`, so its documents have no id. Add a superclass that does.`;
    yield ['not-from-base', LIST_PATH, message];
  }
}
