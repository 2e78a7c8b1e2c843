import type { CuriePrefixes } from '../format/prefixes.ts';
import { readId } from '../format/curie-in-text.ts';
import type { JsonObject } from '../json/value.ts';
import { render } from '../phrase.ts';
import { quote } from '../text/quote.ts';
import type { Cells } from './columns.ts';
import { UnreadableRow } from './field-table.ts';
import { isNothing } from './read-cell.ts';

/** A term's id or web address, perhaps followed by its label. `what` names the cell. */
export function readTermText(text: string, what: string, prefixes: CuriePrefixes): JsonObject {
  const reading = readId(text, prefixes);
  if ('node' in reading) return { ...reading };
  throw new UnreadableRow(`${what} ${quote(text)} ${render(reading.refusal)}`);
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
