/** @file What the Action does when a merge is reverted. */
import { expect, test } from 'vitest';
import { SET_DIR } from '../support/sets.ts';
import { addTerm, rowsIn, termBody, termFiles, TERMS } from '../support/terms.ts';
import { addBody } from './bodies.ts';
import { type Loop } from './harness.ts';
import { openLoop } from './open-loop.ts';

const has = (text: string) => expect.stringContaining(text);
const hasTerm = (loop: Loop, ref: string, name: string) =>
  rowsIn(loop.read(ref, TERMS.source)).some((row) => row.name === name);

test('a term that was left out for a neighbour comes back when that is reverted', async () => {
  const loop = await openLoop({ set: termFiles() });
  await loop.submitApproved(termBody(addTerm('lick'), addTerm('sniff')));
  await loop.submitApproved(termBody(addTerm('sniff')));
  await loop.merge(3);
  expect((await loop.issue(1)).reviews).toEqual([has('Adds the term `lick`')]);
  await loop.push('main', { 'README.md': 'Hello.' });
  await loop.push('main', termFiles());
  expect(hasTerm(loop, 'schema-submission/1', 'sniff')).toBe(true);
  expect(await loop.pull(1)).toMatchObject({
    title: 'Add terms: lick, sniff',
    body: has('Closes #1'),
  });
  expect((await loop.issue(1)).notices).toEqual([has('leaves that out'), has('holds that again')]);
});

test('an issue that a merge leaves open says that it is merged, and waits again after a revert', async () => {
  const loop = await openLoop();
  loop.sandbox.settings.mergeClosesIssues = false;
  const index = `${SET_DIR}/index.json`;
  const before = { [index]: loop.read('main', index), [`${SET_DIR}/draft/pupil.json`]: null };
  await loop.submitApproved(addBody('pupil'));
  await loop.merge(1);
  expect(await loop.issue(1)).toMatchObject({
    state: 'open',
    reviews: [has('**Merged**')],
    notices: [],
  });
  await loop.push('main', before);
  await loop.comment(1, '/approve');
  expect((await loop.pulls(1)).map(({ state }) => state)).toEqual(['open', 'closed']);
});
