/** @file Whenever and however often the runs come, the end is what a person reading the timeline expects. */
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';

import { field } from '../support/classes.ts';
import { addBody, digestOf } from './bodies.ts';
import { clock, type Loop } from './harness.ts';
import { failedRuns, openLoop } from './open-loop.ts';

const STEPS = [
  'label',
  'command',
  'digest',
  'unlabel',
  'ask',
  'edit',
  'close and reopen',
  'bystander',
] as const;
type Step = (typeof STEPS)[number];

const bodyOf = (version: number) => addBody('pupil', { fields: [field(`size_${version}`)] });

afterAll(() => void vi.useRealTimers());

function ownClock(): void {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-01T00:00Z') });
  clock.advance = (milliseconds) => vi.setSystemTime(Date.now() + milliseconds);
}

/** False for what GitHub's page would not offer, such as removing a label that is off. */
async function take(loop: Loop, step: Step, at: number, version: number): Promise<boolean> {
  const isLabelled = (await loop.issue(1)).labels.includes('approved');
  if ((step === 'label' && isLabelled) || (step === 'unlabel' && !isLabelled)) return false;
  if (step === 'label') await loop.approve(1);
  if (step === 'command') await loop.comment(1, '/approve');
  if (step === 'digest') await loop.comment(1, `/approve ${digestOf(bodyOf(version))}`);
  if (step === 'unlabel') await loop.unapprove(1);
  if (step === 'ask') await loop.askForChanges(1);
  if (step === 'edit') await loop.edit(1, { body: bodyOf(at + 1) });
  if (step === 'bystander') await loop.comment(1, '/approve', 'triager');
  if (step === 'close and reopen')
    for (const state of ['closed', 'open'] as const) await loop.edit(1, { state });
  return true;
}

const stories = fc.sample(
  fc.array(
    fc.record({
      step: fc.constantFrom(...STEPS),
      runs: fc.array(fc.nat(), { maxLength: 2 }),
      order: fc.nat(),
    }),
    { minLength: 2, maxLength: 7 },
  ),
  { seed: 19, numRuns: 60 },
);

test.each(stories.map((story) => [story.map(({ step }) => step).join(', '), story] as const))(
  '%s',
  async (_, story) => {
    ownClock();
    const loop = await openLoop();
    const { settings, runs } = loop.sandbox;
    settings.writeLimits.minute = Infinity;
    await loop.submit(bodyOf(0));
    settings.runWorkflows = false;
    const run = async (from: typeof runs, pick: number) => {
      clock.advance(7_000);
      if (from.length > 0) await loop.sandbox.rerun(from[pick % from.length]!.id);
    };
    const queued = () => runs.filter(({ status }) => status === 'queued');

    const taken: Step[] = [];
    let version = 0;
    for (const [at, { step, runs: picks }] of story.entries()) {
      clock.advance(7_000);
      if (await take(loop, step, at, version)) taken.push(step);
      if (step === 'edit') version = at + 1;
      for (const pick of picks)
        await run(
          pick % 3 === 0 ? runs.filter(({ status }) => status === 'success') : queued(),
          pick,
        );
    }
    for (let turn = 0; queued().length > 0; turn++)
      await run(queued(), story[turn % story.length]!.order);
    await run(
      runs.filter(({ status }) => status === 'success'),
      story[0]!.order,
    );

    const decisions = taken.filter((step) => step !== 'bystander');
    const isApproved = ['label', 'command', 'digest'].includes(decisions.at(-1) ?? '');
    const { labels, reviews } = await loop.issue(1);
    const open = (await loop.pulls()).filter(({ state }) => state === 'open');
    const mergeable = open.filter(({ body }) => !body?.includes('Do not merge'));
    expect([failedRuns(loop), reviews.length], taken.join()).toEqual([[], 1]);
    expect([labels.includes('approved'), mergeable.length], taken.join()).toEqual([
      isApproved,
      Number(isApproved),
    ]);
    if (isApproved) expect(mergeable[0]?.body).toContain(`size_${version}`);
    if (decisions.at(-1) === 'ask') expect(labels).toContain('changes-requested');
    if (isApproved || decisions.at(-1) === 'edit')
      expect(labels, taken.join()).not.toContain('changes-requested');
    if (['unlabel', 'close and reopen'].includes(decisions.at(-1) ?? '')) expect(open).toEqual([]);
  },
);

test('a merge with 40 open neighbours stays under 80 writes a minute', async () => {
  ownClock();
  const loop = await openLoop();
  const { settings, faults } = loop.sandbox;
  const issues = [];
  for (let at = 10; at <= 50; at++) {
    clock.advance(600_000);
    issues.push(await loop.submitApproved(addBody(`pupil_${at}`)));
  }
  clock.advance(3_600_000);
  const times: number[] = [];
  // A fault that never strikes, for its look at each request.
  faults.add({
    when: 'before',
    status: 500,
    match: ({ runId, method }) => Boolean(runId && method !== 'GET' && times.push(Date.now()) < 0),
  });
  await loop.merge(issues[0]!);
  expect([failedRuns(loop), settings.writeLimits.minute]).toEqual([[], 80]);
  expect(times.length).toBeGreaterThanOrEqual(120);
  expect(
    Math.max(
      ...times.map(
        (start) => times.filter((time) => time >= start && time < start + 60_000).length,
      ),
    ),
  ).toBeLessThan(80);
  for (const issue of issues.slice(1))
    expect(loop.tip(`schema-submission/${issue}^`)).toBe(loop.tip('main'));
}, 600_000);
