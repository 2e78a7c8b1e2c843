import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import type { Fault, LoggedRequest } from '../../sandbox/start-sandbox.ts';
import type { Files } from '../support/layouts.ts';
import { familyClass, field } from '../support/classes.ts';
import { addition, review } from '../support/sets.ts';
import { addTerm, changeTerm, termBody, termFiles, withTermSet } from '../support/terms.ts';
import { addPrefix, addUnit, admit } from '../support/vocabulary.ts';
import { repo, startLoop, type Loop } from './harness.ts';
import { openLoop } from './open-loop.ts';

const BRANCH = 'schema-submission/1';

interface Step {
  name: string;
  prepare?: (loop: Loop) => Promise<unknown>;
  /** Starts the run under test. */
  action: (loop: Loop) => Promise<unknown>;
  /** Which run that is, if the action starts several. */
  event?: string;
  /** The calls at which the run does not know yet where to comment. */
  blindCalls?: number[];
}

const labels = ['changes-requested'];

/** Something of every kind, so that each run handles them all. */
function bodyOf(name: string, fields = [field('remark')]): string {
  const lick = addTerm('lick', { definition: `Proposed with ${fields.length} fields.` });
  return termBody(
    addition(familyClass(name, { fields })),
    lick,
    addTerm('sniff'),
    changeTerm('day', { synonyms: [name] }),
    addPrefix('MP', { documentation: `For ${name}.` }),
    addUnit('week', 'second', 604_800, 'MP:0000007'),
    admit('recording site', 'values', ['lick', 'sniff']),
  );
}

/** Someone else registers one of the terms, which the rebuild then has to leave out. */
function withSniff(): Files {
  const { files } = review([addTerm('sniff')], withTermSet);
  return Object.fromEntries(files.map(({ path, text }) => [path, text ?? '']));
}

/** A submission's life. Between them, its runs make every kind of call that the Action has. */
const STEPS: Step[] = [
  { name: 'review', action: (loop) => loop.submit(bodyOf('pupil')) },
  { name: 'approval', action: (loop) => loop.approve(1) },
  {
    name: 'revision',
    action: async (loop) => {
      await loop.as('maintainer').issues.addLabels({ ...repo, issue_number: 1, labels });
      await loop.edit(1, { body: bodyOf('pupil_size') });
    },
  },
  { name: 'approval of a revision', action: (loop) => loop.comment(1, '/approve') },
  {
    name: 'rebuild',
    action: (loop) => loop.push('main', withSniff()),
    blindCalls: [1, 2],
  },
  { name: 'taking back', action: (loop) => loop.unapprove(1) },
  {
    name: 'merge that outruns a revision',
    prepare: async (loop) => {
      await loop.approve(1);
      await loop.hold(() => loop.edit(1, { body: bodyOf('pupil_size', []) }));
    },
    action: (loop) => loop.merge(1),
    event: 'issues',
  },
  {
    name: 'merge of an out-of-date pull request',
    prepare: async (loop) => {
      await loop.approve(1);
      await loop.edit(1, { body: bodyOf('pupil_size', [field('size')]) });
    },
    action: (loop) => loop.merge(1),
    event: 'push',
    blindCalls: [1],
  },
  {
    name: 'withdrawal',
    prepare: (loop) => loop.approve(1),
    action: (loop) => loop.edit(1, { state: 'closed' }),
  },
  {
    name: 'deletion',
    prepare: async (loop) => {
      await loop.edit(1, { state: 'open' });
      await loop.approve(1);
    },
    action: (loop) => loop.remove(1, 'deleted'),
    blindCalls: [1],
  },
];

/** The most calls that any step makes; the first test holds this to the truth. */
const MAX_CALLS = 14;

/** All that people see of a submission, but for failure notices, and without what differs by sandbox. */
async function stateOf(loop: Loop, { name }: Step): Promise<unknown> {
  const issue = name === 'deletion' ? undefined : await loop.issue(1);
  const state = {
    issue: issue?.state,
    labels: issue?.labels,
    reviews: issue?.reviews,
    notices: issue?.notices
      .filter((text) => !text.includes('failed.**'))
      .map((text) => text.replace(/<!--.*-->/, '')),
    pulls: (await loop.pulls()).map(({ title, body, state }) => ({
      title,
      body: body?.replace(/<!-- did-studio:approval.*\n<!-- did-studio:after.*/, ''),
      state,
    })),
    branches: loop.branches().map((name) => ({
      name,
      commits: loop.git('log', '--format=%T %an %s', name),
    })),
  };
  return JSON.parse(JSON.stringify(state).replaceAll(loop.sandbox.url, ''));
}

const undisturbed = new Map<Step, { calls: LoggedRequest[]; state: unknown }>();

afterAll(() => void vi.useRealTimers());

beforeAll(async () => {
  // Terms record the day, which must not change between the runs that are compared.
  vi.useFakeTimers({
    toFake: ['Date'],
    now: new Date('2026-12-01T00:00Z'),
    shouldAdvanceTime: true,
  });
  const loop = await startLoop({ set: termFiles() });
  try {
    for (const step of STEPS) {
      await step.prepare?.(loop);
      const run = await loop.hold(() => step.action(loop), step.event);
      const calls = await loop.callsDuring(() => loop.sandbox.rerun(run.id));
      undisturbed.set(step, { calls, state: await stateOf(loop, step) });
    }
  } finally {
    await loop.close();
  }
});

test('undisturbed, there is one review comment, and at most one open pull request', () => {
  const results = [...undisturbed.values()];
  const pulls = (...states: string[]) => states.map((state) => ({ state }));
  const open = { issue: 'open', reviews: [expect.any(String)] };
  const approved = { ...open, pulls: pulls('open'), branches: [{ name: BRANCH }] };
  const closed = (length: number) => pulls(...Array(length).fill('closed'));
  expect(results.map(({ state }) => state)).toMatchObject([
    { ...open, pulls: [], branches: [] },
    approved,
    approved,
    approved,
    approved,
    { ...open, pulls: closed(1), branches: [] },
    { ...open, pulls: closed(2) },
    { ...open, pulls: closed(3) },
    { ...open, issue: 'closed', pulls: closed(4), branches: [] },
    { pulls: closed(5), branches: [] },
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
    const loop = await openLoop({ set: termFiles() });
    const { sandbox } = loop;
    // A submission's whole life passes here in seconds.
    sandbox.settings.writeLimits.minute = Infinity;
    const reaches = (step: Step): boolean => nth <= (undisturbed.get(step)?.calls.length ?? 0);
    for (const step of STEPS.slice(0, STEPS.findLastIndex(reaches) + 1)) {
      // GitHub's times are in seconds, and people take longer than one between two steps.
      vi.setSystemTime(Date.now() + 2_000);
      await step.prepare?.(loop);
      const run = await loop.hold(() => step.action(loop), step.event);
      if (reaches(step)) {
        let count = 0;
        sandbox.faults.add({
          when,
          status,
          match: ({ runId }) => runId === run.id && ++count === nth,
        });
        const calls = await loop.callsDuring(() => sandbox.rerun(run.id));
        expect([run.status, calls[nth - 1]?.fault], step.name).toEqual(['failure', when]);
        if (!step.blindCalls?.includes(nth)) {
          expect(
            calls.findLast(({ method }) => method !== 'GET'),
            step.name,
          ).toMatchObject({
            status: 201,
            requestBody: {
              body: expect.stringMatching(/failed\.\*\* .*Wait a few minutes[^]*re-run/),
            },
          });
        }
      }
      await sandbox.rerun(run.id);
      expect(run.status, `${step.name}: ${run.output}`).toBe('success');
      expect(await stateOf(loop, step), step.name).toEqual(undisturbed.get(step)?.state);
    }
  },
);
