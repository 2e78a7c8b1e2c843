/** @file Changes that are too large for one request. */
import { expect, test } from 'vitest';
import { generatorFiles } from '../support/generator.ts';
import { addTerm, termBody, termFiles } from '../support/terms.ts';
import { addBody } from './bodies.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const has = (text: string) => expect.stringContaining(text);

test('a hand-written body with too many terms is refused', async () => {
  const loop = await openLoop({ set: termFiles() });
  const rows = Array.from({ length: 1_500 }, (_, at) => `{"name":"t ${at}"},`).join('');
  await loop.submitApproved(termBody(addTerm('lick')).replace(/"proposed_terms": \[/, `$&${rows}`));
  expect(await loop.issue(1)).toMatchObject({
    labels: ['invalid-schema', 'schema-submission'],
    reviews: [has('has 1,501 terms, and one issue takes 100')],
  });
  expect(loop.branches()).toEqual([]);
});

test('a large tree goes in chunks, and a rebuild does not send it again', async () => {
  const command =
    'mkdir out; for n in $(seq 300); do seq $n 2000 > out/$n; done; seq 500000 > out/big';
  const loop = await openLoop({ files: generatorFiles({ command, paths: ['out'] }) });
  await loop.submitApproved(addBody('pupil'));
  const calls = await loop.callsDuring(() => loop.push('main', { 'README.md': 'Hello.' }));
  expect([loop.changes(1).length, failedRuns(loop)]).toEqual([303, []]);
  expect(loop.tip('schema-submission/1^')).toBe(loop.tip('main'));
  expect(JSON.stringify(calls.map(({ requestBody }) => requestBody)).length).toBeLessThan(100_000);
});
