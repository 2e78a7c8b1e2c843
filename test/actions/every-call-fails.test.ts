import { beforeAll, expect, test } from 'vitest';
import type { Fault, LoggedRequest } from '../../sandbox/start-sandbox.ts';
import { addBody } from './bodies.ts';
import { startLoop, type Loop } from './harness.ts';
import { openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';

interface Step {
  name: string;
  /** Starts the run under test. */
  action: (loop: Loop) => Promise<unknown>;
}

/** A submission's life. Between them, its runs make every kind of call that the Action has. */
const STEPS: Step[] = [
  { name: 'review', action: (loop) => loop.submit(addBody('pupil')) },
  { name: 'approval', action: (loop) => loop.approve(1) },
  {
    name: 'approval of a revision',
    action: async (loop) => {
      await loop.edit(1, { body: addBody('pupil_size') });
      await loop.comment(1, '/approve');
    },
  },
  { name: 'rebuild', action: (loop) => loop.push('main', { 'README.md': 'Hello\n' }) },
  { name: 'withdrawal', action: (loop) => loop.edit(1, { state: 'closed' }) },
];

/** The most calls that any step makes; the first test holds this to the truth. */
const MAX_CALLS = 10;

/** All that people see of a submission, but for notices, and without what differs by sandbox. */
async function stateOf(loop: Loop): Promise<unknown> {
  const { labels, reviews } = await loop.issue(1);
  const state = {
    labels,
    reviews,
    pulls: (await loop.pulls()).map(({ title, body, state }) => ({ title, body, state })),
    branches: loop.branches().map((name) => ({
      name,
      commits: loop.git('log', '--format=%T %an %s', name),
    })),
  };
  return JSON.parse(JSON.stringify(state).replaceAll(loop.sandbox.url, ''));
}

const undisturbed = new Map<Step, { calls: LoggedRequest[]; state: unknown }>();

beforeAll(async () => {
  const loop = await startLoop();
  try {
    for (const step of STEPS) {
      const run = await loop.hold(() => step.action(loop));
      const calls = await loop.callsDuring(() => loop.sandbox.rerun(run.id));
      undisturbed.set(step, { calls, state: await stateOf(loop) });
    }
  } finally {
    await loop.close();
  }
});

test('undisturbed, there is one branch, one pull request and one review comment', () => {
  const results = [...undisturbed.values()];
  const one = (state: string, branches: string[]): object => ({
    reviews: [expect.any(String)],
    pulls: [{ state }],
    branches: branches.map((name) => ({ name })),
  });
  expect(results.map(({ state }) => state)).toMatchObject([
    { reviews: [expect.any(String)], pulls: [], branches: [] },
    one('open', [BRANCH]),
    one('open', [BRANCH]),
    one('open', [BRANCH]),
    one('closed', []),
  ]);
  expect(Math.max(...results.map(({ calls }) => calls.length))).toBe(MAX_CALLS);
});

const cases = Array.from({ length: MAX_CALLS }, (_, index) => index + 1).flatMap(
  (nth): { nth: number; when: Fault['when']; status: Fault['status'] }[] => [
    { nth, when: 'before', status: nth % 2 === 0 ? 500 : 'drop' },
    { nth, when: 'after', status: nth % 2 === 0 ? 'drop' : 502 },
  ],
);

test.each(cases)(
  'call $nth of each run fails $when it takes effect, and a rerun ends as if it had not',
  async ({ nth, when, status }) => {
    const loop = await openLoop();
    const { sandbox } = loop;
    const reaches = (step: Step): boolean => nth <= (undisturbed.get(step)?.calls.length ?? 0);
    for (const step of STEPS.slice(0, STEPS.findLastIndex(reaches) + 1)) {
      const run = await loop.hold(() => step.action(loop));
      if (reaches(step)) {
        let count = 0;
        sandbox.faults.add({
          when,
          status,
          match: ({ runId }) => runId === run.id && ++count === nth,
        });
        const calls = await loop.callsDuring(() => sandbox.rerun(run.id));
        expect([run.status, calls[nth - 1]?.fault], step.name).toEqual(['failure', when]);
        // Until a rebuild has its list of pull requests, it has nowhere to comment.
        if (step.name !== 'rebuild' || nth > 1) {
          expect(calls.at(-1), step.name).toMatchObject({
            status: 201,
            requestBody: {
              body: expect.stringMatching(/failed\.\*\* .*Wait a few minutes[^]*re-run/),
            },
          });
        }
      }
      await sandbox.rerun(run.id);
      expect(run.status, `${step.name}: ${run.output}`).toBe('success');
      expect(await stateOf(loop), step.name).toEqual(undisturbed.get(step)?.state);
    }
  },
);
