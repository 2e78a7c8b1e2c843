import type { LocatedField } from '../class/model.ts';
import type { JsonPath } from '../json/path.ts';
import { listAt } from '../json/value.ts';
import { splitCurie, type CuriePrefixes } from '../set/registries.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';

export function* ontologyFaults(at: LocatedField, prefixes: CuriePrefixes): Generator<Fault> {
  const { field, path } = at;
  const subject = `field ${quote(at.dottedName)}`;

  function* prefixFaults(prefix: string, where: JsonPath): Generator<Fault> {
    const known = prefixes.get(prefix);
    const uses = `${subject} uses the ontology prefix ${quote(prefix)}`;
    if (!known) {
      const advice = didYouMean(prefix, prefixes.keys());
      yield ['curie-unknown-prefix', where, `${uses}, which the registry does not list.${advice}`];
    } else if (known.approximate) {
      yield ['curie-approximate', where, `${uses}, a stand-in. Use a real term when there is one.`];
    }
  }

  if (field.ontology) {
    const where = [...path, 'ontology', 'node'];
    const curie = splitCurie(field.ontology.node);
    const message = `the ontology term ${quote(field.ontology.node)} of ${subject} should read \`prefix:id\`, as in \`uberon:0002436\`.`;
    if (curie) yield* prefixFaults(curie.prefix, where);
    else yield ['curie-malformed', where, message];
  }
  for (const [index, prefix] of listAt(field.constraints, 'allowed_namespaces').entries()) {
    if (typeof prefix !== 'string') continue;
    yield* prefixFaults(prefix.toLowerCase(), [
      ...path,
      'constraints',
      'allowed_namespaces',
      index,
    ]);
  }
}
