import { describe, expect, it } from 'vitest';
import { packFormat, unpackFormat } from '../../../core/format/format.ts';
import { newClass, newField } from '../../../core/format/new-entry.ts';
import { curieUrl } from '../../../core/format/prefixes.ts';
import { valueAt } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { toPlain, type Json, type JsonObject } from '../../../core/json/value.ts';
import { modelFrom } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { changed, FAMILY, familyFiles } from '../../support/layouts.ts';
import { example, family, familyWith, fileOf, real, sample } from '../../support/sets.ts';
import { readTableText } from '../../support/tables.ts';

const { format } = family.set;
const text = (value: Json | undefined) => printJson(value ?? null, COMPACT);

it('learns a quantity from its class and the term registry', () => {
  expect(format.types.length).toMatchObject({
    definedBy: 'length',
    constraints: ['minimum', 'maximum'],
    quantity: { canonical: 'meters', units: ['metre', 'centimetre', 'micrometre'] },
  });
  expect(format.types.count).toMatchObject({
    kind: 'record',
    subFields: ['count', 'approximate'],
    quantity: undefined,
  });
});

it("does not give an older set's cell to a type that no class defines", () => {
  expect([format.types.mass?.kind, example.set.format.types.mass?.kind]).toEqual([
    'unknown',
    'record',
  ]);
});

it('writes no key that the meta-schema lacks', () => {
  const metaSchema = changed(
    familyFiles()[FAMILY.metaSchema],
    ({ properties, $defs: { field_definition: field } }) => {
      delete properties.file;
      delete field.properties.queryable;
      field.required = field.required.filter((key: string) => key !== 'queryable');
    },
  );
  const { set, validate } = familyWith({ [FAMILY.metaSchema]: metaSchema });
  const { fields } = readTableText('name,type\na,char', set.format);
  expect(validate(toPlain({ ...newClass(set.format, 'a'), fields }))).toBe(true);
});

it('links a term under any name of its prefix', () => {
  expect(['taxon:9', 'time:Instant'].map((curie) => curieUrl(curie, format.prefixes))).toEqual([
    'http://purl.obolibrary.org/obo/NCBITaxon_9',
    'http://www.w3.org/2006/time#Instant',
  ]);
});

it('reaches the site unchanged, with the spelling of its numbers', () => {
  expect(unpackFormat(packFormat(format))).toEqual(format);
  expect(text(unpackFormat(packFormat(format)).types.time?.blank)).toBe('0.0');
});

describe('a table', () => {
  const read = (rows: string) =>
    readTableText(`name,type,default,choices,minimum,units,ontology\n${rows}`, format);
  const only = (row: string) => read(row).fields[0] as JsonObject;

  it("gives a quantity the set's cell, with its unit as a term", () => {
    const field = only('delay,duration,1.5,,0,seconds,');
    expect(field).toMatchObject({ type: 'time', constraints: { minimum: 0 } });
    expect(text([field.blank_value!, field.default_value!])).toBe(
      '[0.0,{"seconds":1.5,"source_unit":{"node":"om:second-Time","name":"second"},"source_numeric":1.5,"approximate":false}]',
    );
  });

  it("reads a bare number in the row's unit", () => {
    expect(only('delay,time,5,,,minute,').default_value).toMatchObject({
      seconds: 300,
      source_numeric: 5,
      source_unit: { name: 'minute' },
    });
  });

  it("makes a binding of a term's choices, in the registry's spelling", () => {
    const mouse = { node: 'NCBITaxon:10090', name: 'mouse' };
    expect(
      only('kind,term,taxon:10090 mouse,ncbitaxon:10090 mouse | NCBITaxon:10116 rat,,,uberon:1'),
    ).toMatchObject({
      default_value: mouse,
      ontology: { node: 'UBERON:1' },
      constraints: { binding: { strength: 'required', values: [mouse, { name: 'rat' }] } },
      fields: [{ name: 'node' }, { name: 'name' }],
    });
  });
});

describe.skipIf(!hasFixtures)('on the real sets', () => {
  it.each([
    ['time_reference', 0, 'time'],
    ['method', 1, 'ontology_term'],
  ])("a new field has the shape of %s's", (name, index, type) => {
    const own = valueAt(modelFrom(fileOf(name, sample()).text).json, [
      'fields',
      index,
    ]) as JsonObject;
    const made = newField(sample().set.format, own.name as string, type);
    expect(text(made)).toBe(text({ ...own, documentation: '', constraints: {} }));
  });

  it('V_delta keeps its empty terms and quantities', () => {
    for (const type of ['ontology_term', 'duration']) {
      const made = newField(real().set.format, 'a', type);
      expect([made.blank_value, made.default_value, made.fields]).toEqual([null, null, undefined]);
    }
    expect(real().set.format.text).toEqual({ indent: '    ', newline: '\n', space: ' ' });
  });
});
