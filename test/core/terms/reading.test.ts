import { describe, expect, it } from 'vitest';
import { curieInText } from '../../../core/format/curie-in-text.ts';
import { readBatchText } from '../../../core/proposal/term/batch-source.ts';
import { readBatch } from '../../../core/proposal/term/batch.ts';
import {
  termColumns,
  termGrid,
  withGuessedRoles,
} from '../../../core/proposal/term/term-columns.ts';
import { areNearNames, searchTerms } from '../../../core/terms/search.ts';
import { messages } from '../../support/messages.ts';
import { withTermSet } from '../../support/terms.ts';

const { registry, format } = withTermSet.set;
const { prefixes } = format;

it.each([
  'uberon:0002436',
  ' UBERON: 0002436 ',
  'UBERON_0002436',
  '<http://purl.obolibrary.org/obo/UBERON_0002436>',
  'https://purl.obolibrary.org/obo/UBERON_0002436',
  'https://www.ebi.ac.uk/ols4/ontologies/uberon/classes/http%253A%252F%252Fpurl.obolibrary.org%252Fobo%252FUBERON_0002436?lang=en',
  'https://www.ebi.ac.uk/ols4/ontologies/uberon/terms?iri=http%3A%2F%2Fpurl.obolibrary.org%2Fobo%2FUBERON_0002436&viewMode=All',
  'https://www.ebi.ac.uk/ols4/ontologies/uberon/classes?obo_id=UBERON%3A0002436',
  'https://bioregistry.io/uberon:0002436',
])('reads the id in %s', (text) => expect(curieInText(text, prefixes)).toBe('UBERON:0002436'));

it.each(['lick', 'layer_5', 'https://example.org/', 'ratio: high'])('finds no id in %s', (text) => {
  expect(curieInText(text, prefixes)).toBeUndefined();
});

describe('search', () => {
  const found = (query: string) =>
    searchTerms(registry!.terms, query, prefixes).map(
      ({ term, match }) => `${term.name}: ${match}`,
    );

  it.each([
    ['Diameter', ['diameter: name', 'pupil diameter: words']],
    ['v1', ['primary visual cortex: synonym']],
    ['taxon:10090', ['Mus musculus: id']],
    ['0002436', ['primary visual cortex: substring']],
    ['cortex visual', ['primary visual cortex: words']],
    ['isoflurnae', ['isoflurane: near']],
    ['fluorescence baseline', ['ΔF/F: definition']],
    ['μm', ['micrometre: synonym']],
    ['lick', []],
    ['???', []],
  ])('for %s', (query, hits) => expect(found(query)).toEqual(hits));

  it.each([
    ['lick', 'tick'],
    ['cortical layer 2', 'cortical layer 3'],
    ['male', 'female'],
  ])('does not take %s for %s', (name, other) => expect(areNearNames(name, other)).toBe(false));
});

describe('a batch', () => {
  function read(text: string) {
    const batch = readBatchText(text, termColumns(prefixes));
    if (batch.kind !== 'table') throw new Error('It is no table.');
    const { rows, errors, notes } = readBatch(
      withGuessedRoles(termGrid(batch.sheets[0]!, termColumns(prefixes)), prefixes),
      withTermSet.set.registry!,
      prefixes,
    );
    return {
      errors,
      notes: messages(notes),
      terms: rows.map(({ row, operation }) => ({ row, ...operation.term })),
    };
  }
  const expected = [
    { name: 'lick', node: '', definition: 'One, quick.' },
    { name: 'brain', node: 'UBERON:0000955', definition: '' },
  ];

  it.each([
    'name,node,definition\nlick,,"One, quick."\nbrain,uberon:0000955,',
    'Our terms\r\n\r\nLabel;Description;CURIE\r\nlick;One, quick.;NA\r\nbrain;N/A;UBERON_0000955\r\n',
    '| Term | ID | Definition |\n|--|--|--|\n| lick | - | One, quick. |\n| brain | UBERON:0000955 | |',
    'lick\t\tOne, quick.\nbrain\tUBERON:0000955\t',
    '[{"name": "lick", "node": [], "definition": "One, quick."}, {"name": "brain", "node": "uberon:0000955"}]',
    'name\tnode\tdefinition\nlick\t<missing>\t\n\tUBERON:0000955 (brain)\t\nLick\t\tOne, quick.',
  ])('is read from %j', (text) =>
    expect(read(text)).toMatchObject({ errors: [], terms: expected }),
  );

  it('keeps the first of a list of names, and their commas', () => {
    expect(read('lick\nMouse, Laboratory').terms).toMatchObject([
      { row: 1, name: 'lick' },
      { row: 2, name: 'Mouse, Laboratory' },
    ]);
  });

  it.each([
    ['name\tsynonyms\na\tb; 1,2-c, d', ['b', '1,2-c, d']],
    ['name\tsynonyms\na\tb, 1,2-c', ['b', '1,2-c']],
    ['[{"name": "a", "synonyms": ["b, c"]}]', ['b, c']],
  ])('has the synonyms of %j', (text, synonyms) =>
    expect(read(text).terms).toMatchObject([{ synonyms }]),
  );

  it('gives a bad row its number and cause, and keeps the others', () => {
    const { errors, terms } = read(
      'name,definition\nlick,One.\nsniff,One, quick.\nlick,Two.\nwhisk,Three.',
    );
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Row 3: `quick.` is past the last column/),
      expect.stringMatching(/^Row 4: `lick` is in row 2 too, with another `definition`/),
    ]);
    expect(terms.map(({ name }) => name)).toEqual(['lick', 'whisk']);
  });

  it('names the columns that it does not take', () => {
    expect(read('name,definition,decided,weight\nlick,One.,Me,2').notes).toEqual([
      'The column `decided` was ignored.',
      'The column `weight` was ignored.',
    ]);
  });
});
