/** @file Changes that are too large for one request. */
import { expect, test } from 'vitest';
import { generatorFiles } from '../support/generator.ts';
import { addBody } from './bodies.ts';
import { failedRuns, openLoop } from './open-loop.ts';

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
