/** @file A comparison in words, as pages, feeds and the command line have it. */
import { expect, it } from 'vitest';
import { compareSets } from '../../../core/compare/compare-sets.ts';
import {
  changeLines,
  gistOf,
  reachLines,
  registryLines,
  summaryOf,
  tally,
  termLine,
} from '../../../core/compare/describe-diff.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { documentation, familyClass, field, version } from '../../support/classes.ts';
import type { Files } from '../../support/layouts.ts';
import { applied, remove, rename, retire } from '../../support/refactorings.ts';
import { addition, checkoutOf, editOf, fileOf } from '../../support/sets.ts';
import { addTerm, changeTerm, termFiles, withTermSet } from '../../support/terms.ts';
import { admit } from '../../support/vocabulary.ts';

const ENTITY = fileOf('entity', withTermSet);
const diffTo = (files: Files) => compareSets(withTermSet.set, checkoutOf(files).set);
const diffBy = (...operations: Operation[]) => diffTo(applied(termFiles(), operations).next);

it.each<[string, Operation, string]>([
  ['blink', addition(familyClass('blink', { fields: [field('eye')] })), 'added, with 1 field.'],
  ['frequency', remove('frequency'), 'The class is removed.'],
  ['text', rename('text', 'prose'), 'The class is renamed to `prose`.'],
  ['prose', rename('text', 'prose'), 'renamed from `text`. Stored documents still have that name.'],
  ['text', retire('text', 'term'), 'The class is retired'],
  [
    'entity',
    editOf(ENTITY, documentation(0, 'Another.'), version('1.0.1')),
    'It needed a patch bump, and the version went from `1.0.0` to `1.0.1`.',
  ],
])('says what became of `%s` (%#)', (name, operation, words) =>
  expect(summaryOf(diffBy(operation).classes.find((own) => own.name === name)!)).toContain(words),
);

it.each([
  [`${ENTITY.text}\n\n`, "Only the file's layout changed."],
  [`${ENTITY.text}x`, 'The file cannot be read.'],
])('says what became of a file (%#)', (text, words) =>
  expect(summaryOf(diffTo({ ...termFiles(), [ENTITY.path]: text }).classes[0]!)).toContain(words),
);

it('leads with the weightiest change, marks each break, and names who inherits it', () => {
  const statement = fileOf('statement', withTermSet);
  const { classes } = diffBy(
    editOf(statement, documentation(0, 'Another.'), [['depends_on'], []], version('2.0.0')),
  );
  const change = classes[0]!;
  expect(gistOf(change)).toMatch(/^Dependency `\w+` is removed, and \d more changes?\.$/);
  expect(changeLines(change).map((line) => line.endsWith('(breaking).'))).toEqual(
    change.changes.map(({ bump }) => bump === 'major'),
  );
  expect(reachLines(change)).toEqual([expect.stringMatching(/^Inherited by .*`observation`/)]);
});

it('counts a renamed class once', () => {
  const { classes } = diffBy(
    rename('text', 'prose'),
    remove('frequency'),
    addition(familyClass('blink')),
  );
  expect(tally(classes, 'class', 'classes')).toBe('3 classes: 1 new, 1 renamed, 1 removed');
});

it('has a line for each term and binding', () => {
  const diff = diffBy(
    addTerm('lick'),
    changeTerm('minute', { factor: '6' }),
    admit('biological sex', 'values', [], ['male']),
  );
  expect(diff.terms.map(termLine).sort()).toEqual([
    'The term `lick` is added.',
    'The term `minute` changes in `factor` (breaking).',
  ]);
  expect(registryLines(diff)).toEqual([expect.stringMatching(/no longer lists `male`.*breaking/)]);
});
