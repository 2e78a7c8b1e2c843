import { expect, test } from 'vitest';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { findRenames } from '../../../core/proposal/renames.ts';
import { classText, field } from '../../support/classes.ts';
import { addition } from '../../support/sets.ts';
import { addTerm, changeTerm } from '../../support/terms.ts';

const newClass = (name: string, ...fields: string[]) =>
  addition(classText(name, { fields: fields.map((own) => field(own)) }));
const term = (name: string, definition = '', node = '') => addTerm(name, { definition, node });
const LICK = 'A contact of the tongue with the spout.';

/** The positions in the two lists, which also shows that the very objects come back. */
function found(removed: Operation[], added: Operation[]) {
  return findRenames(removed, added).map(({ from, to, isCertain }) => [
    removed.indexOf(from),
    added.indexOf(to),
    isCertain ? 'certain' : 'guess',
  ]);
}

test.each<[string, Operation, Operation]>([
  ['a class with the same content', newClass('wheel', 'speed'), newClass('treadmill', 'speed')],
  ['a term with the same content', term('lick', LICK), term('tongue contact', LICK)],
  ['a term with the same id', term('lick', LICK, 'NBO:1'), term('lapping', 'Other.', 'NBO:1')],
])('%s is certainly renamed', (_, from, to) => {
  expect(found([from], [to])).toEqual([[0, 0, 'certain']]);
});

test.each<[string, Operation, Operation]>([
  ['near names', newClass('treadmil', 'speed'), newClass('treadmill', 'slope')],
  ['blank classes with near names', newClass('colr'), newClass('colour')],
  ['most fields', newClass('wheel', 'a', 'b'), newClass('treadmill', 'a', 'b', 'c')],
  ['another family', newClass('wheel', 'a'), { ...newClass('treadmill', 'a'), family: 'body' }],
  ['most of a definition', term('lick', LICK), term('lapping', LICK.replace('spout', 'port'))],
  ['a definition, but two ids', term('lick', LICK, 'NBO:1'), term('lapping', LICK, 'NBO:2')],
])('%s: a guess', (_, from, to) => {
  expect(found([from], [to])).toEqual([[0, 0, 'guess']]);
});

test.each<[string, Operation, Operation]>([
  ['blank classes', newClass('wheel'), newClass('pupil')],
  ['terms with only a name', term('lick'), term('freezing')],
  ['half of the fields', newClass('wheel', 'a', 'b'), newClass('pupil', 'a', 'c')],
  ['common words', term('lick', LICK), term('poke', 'The entry of a nose into the port.')],
  ['two kinds', newClass('lick'), term('licks')],
  ['an edit', { ...newClass('wheel', 'a'), base: 'f'.repeat(40) }, newClass('wheels', 'a')],
  ['a change to a term', term('gramm'), changeTerm('gram', { synonyms: ['gramme'] })],
  ['unreadable classes', addition('{'), addition('{')],
])('%s: no rename', (_, from, to) => {
  expect(found([from], [to])).toEqual([]);
});

test('an equally good candidate on either side makes it a guess, which the names decide', () => {
  const copies = [newClass('wheel', 'speed'), newClass('treadmill', 'speed')];
  expect(found([newClass('treadmil', 'speed')], copies)).toEqual([[0, 1, 'guess']]);
  expect(found(copies, [newClass('treadmil', 'speed')])).toEqual([[1, 0, 'guess']]);
});

test('a certain pair comes before a near name, and each operation is paired once', () => {
  const removed = [newClass('wheel', 'speed'), newClass('pupil', 'size')];
  const added = [newClass('wheels', 'size'), newClass('treadmill', 'speed')];
  expect(found(removed, added).sort()).toEqual([
    [0, 1, 'certain'],
    [1, 0, 'certain'],
  ]);
});
