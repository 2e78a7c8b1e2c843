/** @file What a merged submission's page shows: the operations that went in, against the set before them. */
import { expect, it } from 'vitest';
import { mergedDiff, replayMerges } from '../../../core/proposal/merged.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { writtenBetween } from '../../../actions/submission/branch/read-content.ts';
import { compareSets, isEmptyDiff } from '../../../core/compare/compare-sets.ts';
import { documentation, familyClass, field, version } from '../../support/classes.ts';
import { applied, rename } from '../../support/refactorings.ts';
import { addition, blobIdOf, checkoutOf, editOf, fileOf } from '../../support/sets.ts';
import { addTerm, termFiles, withTermSet } from '../../support/terms.ts';

/** Each step is one pull request, and is made from the set that the one before has left. */
function merges(...steps: ((on: typeof withTermSet) => Operation[])[]) {
  let files = termFiles();
  const texts = Object.values(files);
  const written = steps.flatMap((step) => {
    const { before, set, next } = applied(files, step(checkoutOf(files)));
    texts.push(...Object.values((files = next)));
    return writtenBetween(before, set);
  });
  const blobs = new Map(texts.map((text) => [blobIdOf(text), text]));
  return { set: checkoutOf(files).set, written, blobs };
}
const isFirstSet = (set: typeof withTermSet.set) => isEmptyDiff(compareSets(withTermSet.set, set));
const blink = addition(familyClass('blink', { fields: [field('eye')] }));

it('joins two pull requests into what each record has become, whatever the issue says now', () => {
  const { set, written, blobs } = merges(
    () => [blink, addTerm('lick')],
    (on) => [editOf(fileOf('blink', on), documentation(0, 'Later.'), version('1.0.1'))],
  );
  const { before, operations } = replayMerges(set, written, [addTerm('sniff')], blobs);
  expect(isFirstSet(before)).toBe(true);
  expect(operations).toMatchObject([
    { kind: 'term', base: null, term: { name: 'lick' } },
    { kind: 'class', base: null, text: expect.stringContaining('Later.') },
  ]);
});

it('takes the proposal for a rename, and for a pull request that has no record', () => {
  for (const [operation, hasRecord] of [
    [rename('entity', 'thing'), true],
    [blink, false],
  ] as const) {
    const { set, written, blobs } = merges(() => [operation]);
    const { before, operations } = replayMerges(set, hasRecord ? written : [], [operation], blobs);
    expect([operations, [...before.classes.keys()].sort()]).toEqual([
      [operation],
      [...withTermSet.set.classes.keys()].sort(),
    ]);
  }
});

it("compares a pull request's files together, so that a rename is one", () => {
  const { set, written, blobs } = merges(() => [rename('text', 'prose'), addTerm('lick')]);
  expect(mergedDiff(set, written, blobs)).toMatchObject({
    classes: [{ renamedFrom: 'text' }, { renamedTo: 'prose' }],
    terms: [{ name: 'lick' }],
  });
});
