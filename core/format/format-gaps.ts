import type { JsonPath } from '../json/path.ts';
import { listAt, objectAt } from '../json/value.ts';
import { quote, quoteAll } from '../text/quote.ts';
import type { Format } from './format.ts';
import { hasKey, resolved, schemaAt, typeNames } from './meta-schema.ts';

const PLACES: [JsonPath, string][] = [
  [[], 'a class'],
  [['document_class'], "a class's header"],
  [['fields', 0], 'a field'],
  [['depends_on', 0], 'a dependency'],
];

/** Sentences on what the meta-schema says in a way that the form cannot follow. The checks still apply all of it. */
export function formatGaps({ metaSchema, paths }: Format): string[] {
  const gaps = PLACES.flatMap(([path, what]) => {
    const schema = schemaAt(metaSchema, path);
    return ['allOf', 'oneOf', 'anyOf'].flatMap((keyword) => {
      const keys = listAt(schema, keyword).flatMap((branch) =>
        Object.keys(objectAt(resolved(metaSchema, branch), 'properties')),
      );
      const hidden = [...new Set(keys)].filter((key) => !hasKey(metaSchema, [...path, key]));
      return hidden.length > 0
        ? `${quote(paths.metaSchema)} gives ${what} ${quoteAll(hidden)} only under \`${keyword}\`, so the form has no input for that. List it under \`properties\` too.`
        : [];
    });
  });
  return typeNames(metaSchema).length > 0
    ? gaps
    : [
        ...gaps,
        `${quote(paths.metaSchema)} has no list of field types that can be read, so the form offers the usual ones. Give a field's \`type\` an \`enum\`.`,
      ];
}
