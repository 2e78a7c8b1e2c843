import { exampleCurie, type CuriePrefixes } from '../format/prefixes.ts';
import { typedTerm } from '../format/typed-curie.ts';
import type { JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing } from './read-cell.ts';

/** A term's id or web address, perhaps followed by its label. `what` names the cell. */
export function readTermText(text: string, what: string, prefixes: CuriePrefixes): JsonObject {
  const term = typedTerm(text, prefixes);
  if (!term) {
    throw new UnreadableRow(
      `${what} ${quote(text)} should read \`prefix:id\`, as in ${exampleCurie(prefixes)}.`,
    );
  }
  return term;
}

/** What the field means. The label may also have a column of its own. */
export function readMeaning(cells: Cells, prefixes: CuriePrefixes): JsonObject | null {
  if (isNothing(cells.ontology)) {
    if (isNothing(cells.ontology_name)) return null;
    throw new UnreadableRow(
      `the term ${quote(cells.ontology_name)} needs its id under \`ontology\`.`,
    );
  }
  const term = readTermText(cells.ontology, 'the ontology term', prefixes);
  return cells.ontology_name ? { ...term, name: cells.ontology_name } : term;
}
