/** @file Submissions of terms that meet, or are revised. */
import { expect, onTestFinished, test, vi } from 'vitest';
import { familyClass } from '../support/classes.ts';
import { addition } from '../support/sets.ts';
import {
  addTerm,
  changeTerm,
  rowOf,
  rowsIn,
  termBody,
  termFiles,
  TERMS,
} from '../support/terms.ts';
import { addPrefix, admit } from '../support/vocabulary.ts';
import { Loop, type LoopOptions } from './harness.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const open = (options?: LoopOptions) => openLoop({ set: termFiles(), ...options });
const KNOWN = rowsIn(termFiles()[TERMS.source]).length;
const addedOn = (loop: Loop, ref = 'main') => rowsIn(loop.read(ref, TERMS.source)).slice(KNOWN);

test('two batches that are approved at once both get in, and a rebuild keeps the day', async () => {
  const loop = await open();
  onTestFinished(() => void vi.useRealTimers());
  const first = await loop.submitApproved(
    termBody(addTerm('lick'), changeTerm('day', { synonyms: ['d'] })),
  );
  const second = await loop.submitApproved(
    termBody(addTerm('sniff'), changeTerm('day', { synonyms: ['days'] })),
  );
  const [approved] = addedOn(loop, 'schema-submission/3');
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3 * 86_400_000, shouldAdvanceTime: true });
  await loop.merge(first);
  await loop.merge(second);
  expect(addedOn(loop)).toEqual([expect.objectContaining({ name: 'lick' }), approved]);
  expect(rowOf(rowsIn(loop.read('main', TERMS.copy)), 'day').synonyms).toEqual(['d', 'days']);
  expect([checkMain(loop).code, (await loop.issue(second)).notices]).toEqual([0, []]);
});

test('if both hold one term, the second is told, and the rest of it gets in', async () => {
  const loop = await open();
  const first = await loop.submitApproved(termBody(addTerm('lick')));
  const second = await loop.submitApproved(
    termBody(addTerm('Lick', { definition: 'Another.' }), addTerm('sniff')),
  );
  const third = await loop.submitApproved(
    termBody(addTerm('lick'), addition(familyClass('blink'))),
  );
  await loop.merge(first);
  expect((await loop.issue(second)).notices).toEqual([
    expect.stringMatching(/now has `lick` \(proposed as `Lick`\) already.*leaves that out/),
  ]);
  expect((await loop.pull(second)).title).toBe('Add term: sniff');
  await loop.merge(second);
  await loop.merge(third);
  expect(addedOn(loop)).toMatchObject([{ definition: 'What lick means.' }, { name: 'sniff' }]);
  expect([checkMain(loop).stderr, failedRuns(loop)]).toEqual([
    expect.stringContaining('18 classes: 0 errors'),
    [],
  ]);
});

test('a revision is described, and after a merge of the version before it becomes a change', async () => {
  const loop = await open();
  const issue = await loop.submitApproved(termBody(addTerm('lick'), addTerm('sniff')));
  await loop.edit(issue, {
    body: termBody(addTerm('lick', { definition: 'Better.' }), addTerm('sniff'), addTerm('whisk')),
  });
  await loop.merge(issue);
  const { state, notices, reviews } = await loop.issue(issue);
  expect({ state, notices }).toEqual({
    state: 'open',
    notices: [
      expect.stringMatching(/`whisk` is new in[^]*<ins>Better.<\/ins>/),
      expect.stringMatching(/The new term `lick`.\n- The new term `sniff`/),
    ],
  });
  expect(reviews[0]).toContain('Adds the term `whisk` and updates the term `lick`');
  await loop.approve(issue);
  await loop.merge(issue);
  expect(addedOn(loop)).toMatchObject([
    { name: 'lick', definition: 'Better.' },
    { name: 'sniff' },
    { name: 'whisk' },
  ]);
});

test('two proposals that add to one list both get in, each with its prefix or its search', async () => {
  const loop = await open();
  const sleep = [
    addPrefix(),
    addTerm('sleep', { node: 'MP:0011396' }),
    admit('recording site', 'values', ['sleep']),
  ];
  const cage = { ...addTerm('cage'), searched: 'OBI has only a holder.' };
  const first = await loop.submitApproved(termBody(...sleep));
  const second = await loop.submitApproved(
    termBody(cage, admit('recording site', 'values', ['cage'])),
  );
  expect((await loop.pull(first)).title).toBe(
    'Add prefix: MP; Add term: sleep; Update binding: recording site',
  );

  await loop.merge(first);
  expect((await loop.pull(second)).body).toContain('OBI has only a holder');
  await loop.merge(second);
  const [, , { values }] = JSON.parse(loop.read('main', TERMS.bindings)).subject_statement_bindings;
  expect(values.slice(2)).toEqual([
    { node: 'MP:0011396', name: 'sleep' },
    { node: '', name: 'cage' },
  ]);

  const third = await loop.submitApproved(
    termBody(admit('recording site', 'values', [], ['sleep'])),
  );
  const fourth = await loop.submitApproved(
    termBody(changeTerm('recording site', { node: 'NCIT:C902' })),
  );
  expect((await loop.issue(third)).labels).toContain('breaking-change');
  for (const issue of [third, fourth]) await loop.merge(issue);
  expect(JSON.parse(loop.read('main', TERMS.bindings)).subject_statement_bindings[2]).toMatchObject(
    {
      variable: { node: 'NCIT:C902' },
      values: [{}, {}, { name: 'cage' }],
    },
  );
  expect([failedRuns(loop), checkMain(loop).code]).toEqual([[], 0]);
});
