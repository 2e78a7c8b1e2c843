import type { Format } from '../../format/format.ts';
import { knownTerm } from '../../format/curie-in-text.ts';
import { isObject, member, textAt, type Json } from '../../json/value.ts';
import { isNothing } from '../../table/read-cell.ts';
import { typeOfUnits } from './bids-units.ts';
import { cellOf, choicesCell, KeyReader, type Dictionary } from './entries.ts';

const KEYS = ['Description', 'LongName', 'Levels', 'Units', 'TermURL', 'Format'];

function isColumn([key, value]: [string, Json]): boolean {
  return (
    key !== 'MeasurementToolMetadata' && KEYS.some((known) => member(value, known) !== undefined)
  );
}

type Level = [code: Json, label?: string];

function levelsIn(levels: Json | undefined): Level[] {
  return Array.isArray(levels)
    ? levels.map((level) => [level])
    : Object.entries(isObject(levels) ? levels : {}).map(([code, label]) => [
        code,
        typeof label === 'string' ? label : textAt(label, 'Description'),
      ]);
}

function levelsText(levels: readonly Level[]): string {
  return levels
    .map(([code, label]) => [cellOf(code), label].filter(Boolean).join(' = '))
    .join('; ');
}

/** A BIDS sidecar, which describes the columns of a TSV file. */
export function readSidecar(json: Json, { prefixes }: Format): Dictionary | undefined {
  const entries = Object.entries(isObject(json) ? json : {});
  const rows = entries.filter(isColumn).map(([name, value]) => {
    const entry = new KeyReader(value);
    const levels = levelsIn(entry.take('Levels'));
    const [units, minimum, maximum, description, title] = [
      'Units',
      'Minimum',
      'Maximum',
      'Description',
      'LongName',
    ].map((key) => entry.text(key));
    const implied = minimum || maximum ? 'number' : typeOfUnits(units ?? '');
    // Beside a unit or a bound, levels only explain some of the values, such as `n/a` or `89+`.
    const areChoices =
      (implied ?? 'string') === 'string' && levels.some(([code]) => !isNothing(cellOf(code)));
    const explained = areChoices ? '' : levelsText(levels);
    const given = entry.textIf(
      'Format',
      (text) => /^(string|number|integer|boolean|datetime|date)$/.test(text) && text,
    );
    const cells = {
      name,
      type: given || (implied ?? 'string'),
      documentation: description || title,
      notes: [description && title, explained].filter(Boolean).join('. '),
      ontology: entry.textIf('TermURL', (text) => knownTerm(text, prefixes)?.node),
      choices: areChoices ? choicesCell(levels) : '',
      units,
      minimum,
      maximum,
    };
    const note =
      explained && '`Levels` does not list all values, so it went into the documentation.';
    return { cells, unread: entry.unread, note };
  });
  return rows.length > 0
    ? { rows, unread: entries.filter((pair) => !isColumn(pair)).map(([key]) => key) }
    : undefined;
}
