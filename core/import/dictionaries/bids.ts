import type { Format } from '../../format/format.ts';
import { knownTerm } from '../../format/typed-curie.ts';
import { isObject, member, textAt, type Json } from '../../json/value.ts';
import { isNothing } from '../../table/read-cell.ts';
import { choicesCell, Entry, type Dictionary } from './entries.ts';

const KEYS = ['Description', 'LongName', 'Levels', 'Units', 'TermURL', 'Format'];

function isColumn([key, value]: [string, Json]): boolean {
  return (
    key !== 'MeasurementToolMetadata' && KEYS.some((known) => member(value, known) !== undefined)
  );
}

/** A BIDS sidecar, which describes the columns of a TSV file. */
export function readSidecar(json: Json, { prefixes }: Format): Dictionary | undefined {
  const entries = Object.entries(isObject(json) ? json : {});
  const rows = entries.filter(isColumn).map(([name, value]) => {
    const entry = new Entry(value);
    const levels = entry.take('Levels');
    const choices = choicesCell(
      Array.isArray(levels)
        ? levels.map((level) => [level])
        : Object.entries(isObject(levels) ? levels : {}).map(([code, label]) => [
            code,
            typeof label === 'string' ? label : textAt(label, 'Description'),
          ]),
    );
    const [units, minimum, maximum, description, title] = [
      'Units',
      'Minimum',
      'Maximum',
      'Description',
      'LongName',
    ].map((key) => entry.text(key));
    const isNumeric = !choices && (!isNothing(units ?? '') || minimum || maximum);
    const given = entry.textIf(
      'Format',
      (text) => /^(string|number|integer|boolean|datetime|date)$/.test(text) && text,
    );
    const cells = {
      name,
      type: given || (isNumeric ? 'number' : 'string'),
      documentation: description || title,
      notes: description && title,
      ontology: entry.textIf('TermURL', (text) => knownTerm(text, prefixes)?.node),
      choices,
      units,
      minimum,
      maximum,
    };
    return { cells, unread: entry.unread };
  });
  return rows.length > 0
    ? { rows, unread: entries.filter((one) => !isColumn(one)).map(([key]) => key) }
    : undefined;
}
