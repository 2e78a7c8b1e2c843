import type { JsonObject } from '../json/value.ts';
import { splitCurie, type CuriePrefixes } from '../set/registries.ts';
import { quote } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { RowFault } from './problem.ts';
import { isNothing } from './read-cell.ts';

function curieOfUrl(url: string, prefixes: CuriePrefixes): string | undefined {
  const [prefix, known] =
    [...prefixes].find(([, { uriBase }]) => uriBase && url.startsWith(uriBase)) ?? [];
  return known && `${prefix}:${url.slice(known.uriBase.length)}`;
}

/** A CURIE or its web address. The label follows it, or has a column of its own. */
export function readTerm(cells: Cells, prefixes: CuriePrefixes): JsonObject | null {
  if (isNothing(cells.ontology)) {
    if (isNothing(cells.ontology_name)) return null;
    throw new RowFault(`the term ${quote(cells.ontology_name)} needs its id under \`ontology\`.`);
  }
  const [id = '', ...words] = cells.ontology.split(/\s+/);
  const curie = splitCurie(curieOfUrl(id, prefixes) ?? id);
  if (!curie) {
    throw new RowFault(
      `the ontology term ${quote(cells.ontology)} should read \`prefix:id\`, as in \`uberon:0002436\`.`,
    );
  }
  const label = words.join(' ').replace(/^\((.*)\)$/, '$1');
  return { node: `${curie.prefix}:${curie.local}`, name: cells.ontology_name || label };
}
