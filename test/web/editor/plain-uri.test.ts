import library from 'fast-uri';
import { expect, it } from 'vitest';
import plain from '../../../web/editor/form/plain-uri.ts';

const BASES = [
  'https://example.org/schemas/meta.json',
  'meta.json',
  'schemas/meta.json',
  'urn:did:meta',
];

it.each(BASES)('resolves references from %s as the library does', (base) => {
  const references = [
    '#/$defs/field',
    'https://example.org/other#/a',
    ...(base.startsWith('urn') ? [] : ['other.json#/a']),
  ];
  for (const reference of references)
    expect(plain.resolve(base, reference)).toBe(library.resolve(base, reference));
  expect(BASES.filter((other) => plain.equal(base, `${other}#`))).toEqual([base]);
});
