/** @file People who act faster than the Action. */
import { expect, test } from 'vitest';

import { field } from '../support/classes.ts';
import { addBody } from './bodies.ts';
import { repo, type Loop } from './harness.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const first = addBody('pupil');
const revised = addBody('pupil', { fields: [field('size')] });

async function expectApproved(loop: Loop) {
  expect((await loop.pull(1)).body).toMatch(/^<!-- did-studio:verdict[^]*^Closes #1$/m);
  expect((await loop.issue(1)).labels).toEqual(['approved', 'schema-submission']);
}

function failNext(loop: Loop, method: string, path: string) {
  loop.sandbox.faults.add({
    when: 'before',
    status: 500,
    match: (call) => call.runId !== undefined && call.method === method && call.path.includes(path),
  });
}

test('an approval that failed after the branch moved is still known as merged', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  await loop.edit(1, { body: revised });
  failNext(loop, 'PATCH', '/pulls/');
  await loop.comment(1, '/approve');
  await loop.merge(1, 'squash');
  const { reviews, notices } = await loop.issue(1);
  expect(reviews).toEqual([expect.stringContaining('All of this went in')]);
  expect(notices.join()).not.toContain('not in the set');
});

test('a transferred issue gets no write, even from a run that was queued before', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  const late = await loop.hold(() => loop.edit(1, { body: revised }));
  await loop.hold(() => loop.remove(1, 'transferred'));
  const calls = await loop.callsDuring(() => loop.sandbox.rerun(late.id));
  expect(calls.filter(({ path }) => /issues\/1\b|repositories/.test(path))).toMatchObject([
    { method: 'GET', status: 301 },
  ]);
  expect([(await loop.pull(1)).state, failedRuns(loop)]).toEqual(['closed', []]);
});

test('a failed approval of a revision does not revive the version before', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  await loop.askForChanges(1);
  await loop.edit(1, { body: revised });
  failNext(loop, 'POST', '/git/trees');
  await loop.approve(1);
  await loop.edit(1, { body: first });
  expect((await loop.pull(1)).body).toContain('Not approved. Do not merge');
  expect((await loop.issue(1)).labels).toEqual(['schema-submission']);
});

test('a merge of a revision that was since undone is not called the whole', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  await loop.edit(1, { body: revised });
  failNext(loop, 'PATCH', '/pulls/');
  await loop.comment(1, '/approve');
  await loop.edit(1, { body: first });
  await loop.merge(1);
  expect((await loop.issue(1)).notices.at(-1)).toMatch(/earlier version was merged[^]*`size`/);
});

test("a triager's label goes, though a maintainer's has failed before", async () => {
  const loop = await openLoop();
  await loop.submit(first);
  failNext(loop, 'POST', '/git/trees');
  await loop.approve(1);
  await loop.approve(1, 'triager');
  expect((await loop.issue(1)).labels).toEqual(['schema-submission']);
});

test("a new approval lifts a hold, and keeps a reviewer's commit", async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  const theirs = await loop.push('schema-submission/1', { 'notes.md': 'By a reviewer\n' });
  await loop.askForChanges(1);
  await loop.comment(1, '/approve');
  await expectApproved(loop);
  expect(loop.tip('schema-submission/1')).toBe(theirs);
});

test('a pull request of an earlier release stays approved, and a push holds it after a request', async () => {
  const loop = await openLoop();
  await loop.submitApproved(first);
  await loop.askForChanges(1);
  await loop.comment(1, '/approve');
  const { number, body } = await loop.pull(1);
  await loop.as('maintainer').pulls.update({
    ...repo,
    pull_number: number,
    body: body!.replace(/<!-- did-studio:approval.*\n.*/, ''),
  });
  await loop.edit(1, { title: 'Another title' });
  await expectApproved(loop);

  await loop.hold(() => loop.askForChanges(1));
  await loop.push('main', { 'README.md': 'Hello\n' });
  expect((await loop.pull(1)).body).toContain('Changes requested. Do not merge');
});
