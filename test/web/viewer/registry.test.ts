import { expect, it } from 'vitest';
import { readRegistry } from '../../../web/viewer/registry.ts';

it('makes a table of each list or group of like entries, and keeps every other key', () => {
  const others = { title: 'Units', none: [], mixed: [{ a: 1 }, 2], keyed: { a: { key: 1 } } };
  expect(
    readRegistry({ ...others, unit_rows: [{ a: 1 }, { b: 2 }], prefixes: { om: { label: 'OM' } } }),
  ).toEqual({
    tables: [
      { title: 'Unit rows', columns: ['a', 'b'], rows: [{ a: 1 }, { b: 2 }] },
      { title: 'Prefixes', columns: ['key', 'label'], rows: [{ key: 'om', label: 'OM' }] },
    ],
    others,
  });
});
