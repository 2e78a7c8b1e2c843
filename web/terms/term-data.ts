import { allFields, readTerm, type OntologyTerm } from '../../core/class/model.ts';
import { ownFields } from '../../core/format/term-sub-fields.ts';
import { isObject, member, textAt, type Json } from '../../core/json/value.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import type { TermRegistry } from '../../core/terms/registry.ts';
import { indexOfTerms } from '../../core/terms/term-index.ts';
import type { TermData } from '../site/load-terms.ts';

/** Every term that a value names, by its id or, while it has none, by its name. */
function* namedTerms(value: Json | undefined): Generator<OntologyTerm> {
  if (member(value, 'node') !== undefined) yield readTerm(value);
  if (textAt(value, 'root_node')) yield { node: textAt(value, 'root_node'), name: '' };
  for (const child of Array.isArray(value) ? value : isObject(value) ? Object.values(value) : [])
    yield* namedTerms(child);
}

export function termData(set: SchemaSet, registry: TermRegistry): TermData {
  const { prefixes } = set.format;
  const index = indexOfTerms(registry.terms, prefixes);
  const uses = new Map<string, Map<string, Set<string>>>();
  for (const model of [...set.classes.values()].flatMap((file) => modelOf(file) ?? [])) {
    const places = [
      { field: '', json: model.json },
      ...allFields(model.fields).map(({ dottedName, field }) => ({
        field: dottedName,
        json: field.json,
      })),
    ];
    // The sub-fields of a term field have no row of their own on a class's page.
    const shown = ownFields(model.fields).map(({ dottedName }) => dottedName);
    for (const { field, json } of places) {
      for (const { node, name } of namedTerms({ ...json, fields: null })) {
        const term = node ? index.withNode(node) : index.withName(name);
        if (!term) continue;
        const byClass = uses.get(term.name) ?? new Map<string, Set<string>>();
        const fields = byClass.get(model.name) ?? new Set<string>();
        if (shown.includes(field)) fields.add(field);
        uses.set(term.name, byClass.set(model.name, fields));
      }
    }
  }
  return {
    registry,
    prefixes,
    uses: [...uses].map(([name, byClass]) => [
      name,
      [...byClass].map(([className, fields]) => ({ className, fields: [...fields] })),
    ]),
  };
}
