import { expect, test } from 'vitest';
import {
  childRows,
  outlineOf,
  rowOf,
  rowsAbove,
  TOP,
  type Outline,
} from '../../../web/navigation/outline.ts';
import type { Catalog, CatalogTopic } from '../../../web/site/catalog.ts';

function topic(name: string, classes: string[], children: CatalogTopic[] = []): CatalogTopic {
  return { name, classes, children };
}

function catalog(classes: Record<string, string[]>, topics = topic('', [])): Catalog {
  const rest = {
    folder: 'stable',
    version: '1.0.0',
    abstract: false,
    fieldCount: 0,
    broken: false,
  };
  return {
    classes: Object.entries(classes).map(([name, superclasses]) => ({
      name,
      superclasses,
      ...rest,
    })),
    rootClass: 'base',
    metaFiles: ['meta'],
    topics,
  };
}

function allRows(outline: Outline, row = TOP): string[] {
  return childRows(outline, row).flatMap((child) => [child, ...allRows(outline, child)]);
}

test('a class has a row under each superclass, and the shallowest is revealed', () => {
  const outline = outlineOf(catalog({ a: ['base'], b: ['a', 'base'], base: [] }), 'tree');
  expect(allRows(outline)).toEqual(['/base', '/base/a', '/base/a/b', '/base/b']);
  expect(rowOf(outline, 'b')).toBe('/base/b');
  expect(rowsAbove('/base/a/b')).toEqual(['/base', '/base/a']);
});

test('classes that base does not lead to follow it, and a cycle ends', () => {
  const classes = { alone: [], base: [], egg: ['hen'], hen: ['egg'], self: ['self'] };
  expect(allRows(outlineOf(catalog(classes), 'tree'))).toEqual([
    '/base',
    '/alone',
    '/egg',
    '/egg/hen',
    '/self',
  ]);
});

test('a class that hangs from a cycle is shown under it alone', () => {
  const classes = { chick: ['hen'], egg: ['hen'], hen: ['egg'] };
  expect(allRows(outlineOf(catalog(classes), 'tree'))).toEqual([
    '/egg',
    '/egg/hen',
    '/egg/hen/chick',
  ]);
});

test('topics drop unknown and repeated names, and gather the unlisted', () => {
  const topics = topic('', ['base'], [topic('a/b', ['a', 'a', 'gone'], [topic('in', ['meta'])])]);
  const outline = outlineOf(catalog({ a: [], base: [], left: [] }, topics), 'topics');
  const labels = allRows(outline).map((row) =>
    row
      .split('/')
      .map((node) => outline.topicNames.get(node) ?? node)
      .join(' ')
      .trim(),
  );
  expect(labels).toEqual([
    'base',
    'a/b',
    'a/b in',
    'a/b in meta',
    'a/b a',
    'Not in a topic',
    'Not in a topic left',
  ]);
});
