import type { Format } from '../../format/format.ts';
import { keyIn } from '../../format/keys.ts';
import { knownTerm } from '../../format/curie-in-text.ts';
import { member, textAt, type Json } from '../../json/value.ts';
import { boundCells, choicesCell, KeyReader, type Dictionary } from './entries.ts';

/** Its other types, `time` and `duration` among them, are written as text. */
const TYPES: Record<string, string> = {
  string: 'string',
  number: 'number',
  integer: 'integer',
  year: 'integer',
  boolean: 'boolean',
  date: 'date',
  datetime: 'datetime',
  object: 'structure',
  list: 'list of string',
};

/** A Frictionless table schema, alone or as a resource's `schema`. */
export function readTableSchema(json: Json, { prefixes }: Format): Dictionary | undefined {
  const whole = new KeyReader(member(json, 'schema') ?? json);
  const fields = whole.take('fields');
  // A DID class has `fields` too, and is told apart by their `blank_value`.
  const isField = (item: Json): boolean =>
    textAt(item, 'name') !== '' && member(item, 'blank_value') === undefined;
  if (!Array.isArray(fields) || fields.length === 0 || !fields.every(isField)) return undefined;
  const rows = fields.map((field) => {
    const entry = new KeyReader(field, member(field, 'constraints'));
    entry.take('constraints');
    entry.textIf('format', (text) => text === 'default' && text);
    const listed = entry.take('enum') ?? entry.take('categories');
    const choices = choicesCell(
      (Array.isArray(listed) ? listed : []).map((category) => [
        member(category, 'value') ?? category,
        textAt(category, 'label'),
      ]),
    );
    const [description, title] = [entry.text('description'), entry.text('title')];
    const type = entry.text('type') || 'string';
    const cells = {
      name: entry.text('name'),
      type: keyIn(TYPES, type) ?? 'string',
      documentation: description || title,
      notes: description && title,
      required: entry.text('required'),
      units: entry.text('unit') || entry.text('units'),
      // A Frictionless pattern has to match the whole text, so it is anchored.
      pattern: entry.textIf('pattern', (text) => text && `^(?:${text})$`),
      ontology: entry.textIf('rdfType', (text) => knownTerm(text, prefixes)?.node),
      ...boundCells(entry, choices),
    };
    return { cells, unread: [...(keyIn(TYPES, type) ? [] : [`type: ${type}`]), ...entry.unread] };
  });
  whole.take('$schema');
  return { rows, unread: whole.unread };
}
