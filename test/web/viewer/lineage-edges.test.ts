import { expect, test } from 'vitest';
import { lineageEdges } from '../../../web/viewer/lineage-edges.ts';
import { classText, modelFrom } from '../../support/classes.ts';

test.each<[string, Record<string, string[]>, string[]]>([
  ['an implied arrow is left out', { a: [], b: ['a'], c: ['a', 'b'] }, ['b>a', 'c>b']],
  [
    'a diamond keeps both ways',
    { a: [], b: ['a'], c: ['a'], d: ['b', 'c'] },
    ['b>a', 'c>a', 'd>b', 'd>c'],
  ],
  ['a cycle keeps its arrows', { a: [], b: ['a', 'c'], c: ['b'] }, ['b>a', 'b>c', 'c>b']],
  ['unknown, repeated and own names draw nothing', { a: [], b: ['gone', 'a', 'a', 'b'] }, ['b>a']],
])('%s', (_, classes, expected) => {
  const names = Object.keys(classes);
  const rows = names.map((name) => modelFrom(classText(name, { superclasses: classes[name] })));
  expect(lineageEdges(rows).map(({ from, to }) => `${names[from]}>${names[to]}`)).toEqual(expected);
});
