import { describe, expect, it } from 'vitest';
import { splitAddress } from '../../../core/proposal/prefix/new-prefix.ts';
import { changedLines, example, review } from '../../support/sets.ts';
import { addTerm, termFiles, TERMS } from '../../support/terms.ts';
import { addPrefix, MP_BASE } from '../../support/vocabulary.ts';
import { carried, rulesOf } from './carried.ts';

describe('a prefix', () => {
  it('goes in with a term under it, in the spelling and by the pattern that it gives', () => {
    const prefix = addPrefix('MP', { pattern: '^\\d{7}$' });
    const { row, next } = carried([prefix, addTerm('sleep', { node: `${MP_BASE}0011396` })]);
    expect(row('sleep').node).toBe('MP:0011396');
    expect(
      changedLines(termFiles()[TERMS.prefixes], next[TERMS.prefixes]).filter((line) =>
        line.startsWith('-'),
      ),
    ).toEqual([]);
    expect(rulesOf(prefix, addTerm('sleep', { node: 'MP:30431' }))).toEqual(['term-id']);
  });

  it('has its pattern run in linear time', () =>
    expect(
      rulesOf(
        addPrefix('MP', { pattern: '(a+)+b' }),
        addTerm('x', { node: `MP:${'a'.repeat(100)}1` }),
      ),
    ).toEqual(['term-id']));

  it('goes into a set that has no terms', () => {
    const { files } = review([addPrefix('MP', {}, example)]);
    expect(files.map(({ text }) => JSON.parse(text!).prefixes.mp)).toMatchObject([
      { uri_base: MP_BASE },
    ]);
    expect(files[0]?.text).not.toContain('"spelling"');
  });

  it.each([
    [
      'https://www.addgene.org/20298/',
      { base: 'https://www.addgene.org/', local: '20298', prefix: '' },
    ],
    [`${MP_BASE}0011396`, { base: MP_BASE, local: '0011396', prefix: 'MP' }],
    ['https://example.org/strain/664?source=x1', undefined],
    ['https://example.org/about', undefined],
  ])('is read from %s', (address, parts) => expect(splitAddress(address)).toEqual(parts));

  it.each([
    ['664?source=x1', 'https://example.org/strain/'],
    ['664/#details', 'https://example.org/strain/'],
    ['1664', undefined],
    ['664/v2', undefined],
  ])('finds a known id only whole, in %s', (end, base) =>
    expect(splitAddress(`https://example.org/strain/${end}`, '664')?.base).toBe(base),
  );
});
