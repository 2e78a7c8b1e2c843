import type { DocumentClass } from '../class/model.ts';
import { hasKey } from '../format/meta-schema.ts';
import { valueAt } from '../json/path.ts';
import { hint, say } from '../phrase.ts';
import { inheritedEntries } from '../set/inheritance.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { didYouMean } from '../text/near-names.ts';
import type { RawFinding } from './finding.ts';

const ROOT_PATH = ['document_class', 'value_kind', 'root'];

function* requirementFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const inherited = inheritedEntries(set, model);
  for (const [index, name] of model.requiresInherited.entries()) {
    const [entry, path] = [inherited.get(name), ['require_inherited', index]];
    const subject = say`the class requires the inherited ${name}`;
    if (!entry) {
      const advice = didYouMean(name, inherited.keys()) || ' Remove it.';
      yield [
        'require-inherited',
        path,
        say`${subject}, but inherits no field or dependency of that name.${hint(advice)}`,
      ];
    } else if (entry.required) {
      yield ['require-inherited', path, say`${subject}, which is required already. Remove it.`];
    }
  }
}

/** The keys by which a class builds on others, beyond its superclasses. */
export function* inheritanceFindings(model: DocumentClass, set: SchemaSet): Generator<RawFinding> {
  const { metaSchema } = set.format;
  if (model.requiresInherited.length > 0 && hasKey(metaSchema, ['require_inherited'])) {
    yield* requirementFindings(model, set);
  }
  const root = valueAt(model.json, ROOT_PATH);
  if (typeof root === 'string' && !set.classes.has(root) && hasKey(metaSchema, ROOT_PATH)) {
    const message = say`the value kind starts from ${root}, which is not a class of this set.`;
    yield [
      'value-kind-root',
      ROOT_PATH,
      say`${message}${hint(didYouMean(root, set.classes.keys()))}`,
    ];
  }
}
