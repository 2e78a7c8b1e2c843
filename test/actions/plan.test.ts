import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writesOf } from '../../actions/submission/apply.ts';
import { plan } from '../../actions/submission/plan/plan.ts';
import { currentOf } from '../../actions/submission/settle.ts';
import type { Trigger } from '../../core/state/thread.ts';
import { addTerm, changeTerm, termBody, termFiles, TERMS } from '../support/terms.ts';
import { digestOf } from './bodies.ts';
import { approved, submitted, type Story } from './story.ts';

const FIRST = termBody(addTerm('lick'));
const REVISED = termBody(addTerm('lick'), addTerm('sniff'));
const APPROVED = { labels: ['approved'], pull: 'mergeable' };
const has = (text: string) => expect.stringContaining(text);

describe('an approval', () => {
  it.each([
    ['a label', (story: Story) => story.label('approved')],
    ['a command', (story: Story) => story.comment('/approve\r\nThank you!')],
    [
      'a command with the digest',
      (story: Story) => story.comment(`/approve \`${digestOf(FIRST)}\``),
    ],
  ])('by %s opens the pull request', (_, approve) => {
    const story = submitted(FIRST);
    story.run(approve(story));
    expect(story.seen).toMatchObject({
      ...APPROVED,
      title: 'Add term: lick',
      review: expect.stringMatching(/\*\*Approved\*\*[^]*in \[pull request #2\]/),
      notices: [],
    });
  });

  it.each<[string, (story: Story) => Trigger]>([
    ['write access', (story) => story.label('approved', 'triager')],
    ['is not the digest', (story) => story.comment(`/approve ${digestOf(REVISED)}`)],
    ['edited after the approval', (story) => [story.label('approved'), story.edit(REVISED)][0]!],
    ['The issue is closed', (story) => (story.setOpen(false), story.comment('/approve'))],
    [
      'has errors',
      (story) => (
        story.edit(FIRST.replace('"name": "lick"', '"name": "lick", "node": "x"')),
        story.label('approved')
      ),
    ],
  ])('is refused with "%s"', (words, approve) => {
    const story = submitted(FIRST);
    story.run(approve(story));
    expect(story.seen).toMatchObject({ pull: undefined, notices: [has(words)] });
    expect(story.seen.labels).not.toContain('approved');
  });

  it('is refused if the default branch has changed what it does', () => {
    const story = submitted(FIRST);
    const snapshot = { ...story.snapshot(story.label('approved')), hasSetChanged: true };
    expect(plan(snapshot)).toMatchObject({
      branch: undefined,
      pull: undefined,
      outcome: { reason: 'set-changed' },
    });
  });

  it('keeps its label while its run is queued, and nobody else acts on it', () => {
    const story = submitted(FIRST);
    story.label('approved');
    story.run();
    expect(story.seen).toMatchObject({ labels: ['approved'], pull: undefined });
  });

  it('that is removed at once opens nothing', () => {
    const story = submitted(FIRST);
    for (const trigger of [story.label('approved'), story.unlabel('approved')]) {
      story.run(trigger);
      expect(story.seen).toMatchObject({ labels: [], pull: undefined });
    }
  });

  it('does not erase a later request for changes', () => {
    const story = submitted(FIRST);
    const approval = story.comment('/approve');
    story.askForChanges();
    story.run(approval);
    expect(story.seen).toMatchObject({ labels: ['changes-requested'], pull: undefined });
  });

  it("does not undo a maintainer's later closing of the pull request", () => {
    const story = approved(FIRST);
    const late = story.comment('/approve');
    story.comment('Not now.');
    story.pulls = [{ ...story.pulls[0]!, state: 'closed', closedAt: story.at }];
    story.run(late);
    expect(story.seen.pull).toBe('closed');
    story.run(story.comment('/approve'));
    expect(story.seen).toMatchObject(APPROVED);
  });

  it('says that a review on the pull request has to be dismissed', () => {
    const story = approved(FIRST);
    story.reviewPull('CHANGES_REQUESTED', 'maintainer-2');
    story.run(story.comment('/approve'));
    expect(story.seen).toMatchObject({
      ...APPROVED,
      notices: [expect.stringMatching(/`maintainer-2`.*has to be dismissed/)],
    });
  });
});

describe('after an approval', () => {
  it("a writer's request for changes holds the pull request until a new approval", () => {
    const story = approved(FIRST);
    story.run(story.askForChanges('triager'));
    expect(story.seen).toMatchObject(APPROVED);
    story.run(story.askForChanges());
    expect(story.seen).toMatchObject({
      labels: ['changes-requested'],
      pull: 'changes-requested',
      pullBody: has('Part of #1'),
    });
    story.run(story.label('approved'));
    expect(story.seen).toMatchObject({ ...APPROVED, pullBody: has('Closes #1') });
  });

  it.each(['author', 'triager', 'maintainer'])(
    'an edit by the %s needs a new approval',
    (login) => {
      const story = approved(FIRST);
      story.run(story.edit(REVISED, login));
      expect(story.seen).toMatchObject({
        labels: [],
        pull: 'revised',
        title: 'Add term: lick',
        notices: [has(login === 'author' ? '**Revised.**\n' : `Amended by \`${login}\``)],
      });
      story.run(story.comment('/approve'));
      expect([story.seen, story.pulls.length]).toMatchObject([
        { ...APPROVED, title: 'Add terms: lick, sniff' },
        1,
      ]);
    },
  );

  it.each([
    ['author', []],
    ['maintainer', ['changes-requested']],
  ])("the %s's edit leaves a request for changes as %j", (login, labels) => {
    const story = submitted(FIRST);
    story.run(story.askForChanges());
    story.run(story.edit(REVISED, login));
    expect(story.seen.labels).toEqual(labels);
  });

  it('removing the label closes the pull request, and that does not close the next one', () => {
    const story = approved(FIRST);
    expect(story.run(story.unlabel('approved'))).toMatchObject({
      branch: 'deleted',
      notices: [{ on: 'pull request', text: has('takes the approval back') }],
    });
    expect(story.seen).toMatchObject({ pull: 'closed', review: has('Waiting for approval') });
    story.run(story.comment('/approve'));
    story.run(story.edit(REVISED));
    expect(story.seen.pull).toBe('revised');
  });

  it('a withdrawn issue closes its pull request, and can start again', () => {
    const story = approved(FIRST);
    expect(story.run(story.setOpen(false)).branch).toBe('deleted');
    expect(story.seen).toMatchObject({ labels: [], pull: 'closed', review: has('**Closed.**') });
    story.run(story.setOpen(true));
    expect(story.seen.review).toContain('Waiting');
    story.run(story.label('approved'));
    expect(story.pulls.map(({ state }) => state)).toEqual(['open', 'closed']);
  });

  it("a reviewer's commits are kept by a push, an approval and a withdrawal", () => {
    const story = approved(FIRST);
    story.hasReviewerCommits = true;
    story.push(addTerm('whisk'));
    expect(story.run()).toMatchObject({
      branch: undefined,
      notices: [{ text: has('Not rebuilt') }],
    });
    story.run(story.askForChanges());
    expect(story.run(story.comment('/approve')).branch).toBeUndefined();
    expect(story.seen).toMatchObject(APPROVED);
    story.run(story.edit(REVISED));
    expect(story.run(story.comment('/approve')).outcome).toMatchObject({
      reason: 'reviewer-commits',
    });
    expect(story.run(story.setOpen(false)).branch).toBeUndefined();
  });
});

describe('when the default branch moves', () => {
  it('a term that a neighbour registers is left out everywhere, and comes back after a revert', () => {
    const story = approved(REVISED);
    story.push(addTerm('Sniff'));
    story.run();
    expect(story.seen).toMatchObject({
      ...APPROVED,
      title: 'Add term: lick',
      review: has('Adds the term `lick`'),
      pullBody: has('Adds the term `lick`'),
      notices: [has('now has `Sniff` (proposed as `sniff`) already')],
    });
    story.reset(termFiles());
    story.run();
    expect(story.seen).toMatchObject({
      ...APPROVED,
      title: 'Add terms: lick, sniff',
      review: has('Adds 2 terms'),
      pullBody: has('Adds 2 terms'),
      notices: [expect.anything(), has('holds that again')],
    });
  });

  it('a term that was left out of the approval needs a new one', () => {
    const story = approved(REVISED, (before) => before.push(addTerm('sniff')));
    story.reset(termFiles());
    story.run();
    expect(story.seen).toMatchObject({
      labels: [],
      pull: 'changed',
      notices: [has('Adds 2 terms')],
    });
    story.run(story.comment('/approve'));
    expect(story.seen).toMatchObject({ ...APPROVED, title: 'Add terms: lick, sniff' });
  });

  it('errors hold the pull request for as long as they last', () => {
    const story = approved(termBody(addTerm('lick', { synonyms: ['lap'] })));
    story.push(addTerm('drink', { synonyms: ['lap'] }));
    expect(story.run().branch).toBeUndefined();
    expect(story.seen).toMatchObject({
      labels: ['invalid-schema'],
      pull: 'errors',
      notices: [has('no longer applies')],
    });
    story.reset(termFiles());
    story.run();
    expect(story.seen).toMatchObject(APPROVED);
  });
});

describe('a generator', () => {
  const other = { path: 'docs/list.md', bytes: Buffer.from('x') };
  const replacing =
    (from: string, to: string): Story['generator'] =>
    (files) =>
      files.map(({ path, bytes }) => ({
        path,
        bytes: Buffer.from(bytes!.toString().replace(from, to)),
      }));

  it.each<[string, Story['generator'], string]>([
    ['restores the set', () => [other], 'What was approved for the term `lick` is lost'],
    [
      'rewords the term',
      replacing('What lick means.', 'Licking.'),
      'The term `lick` is altered: `definition`',
    ],
    [
      'breaks the registry',
      (files) => [...files, { path: TERMS.source, bytes: Buffer.from('{') }],
      'is lost',
    ],
  ])('that %s holds the pull request, until it is fixed', (_, generator, words) => {
    const story = approved(FIRST, (before) => (before.generator = generator));
    expect(story.seen).toMatchObject({
      labels: ['approved'],
      pull: 'altered',
      pullBody: expect.stringMatching(/Do not merge.*`lick`[^]*Part of #1/),
      review: has(words),
      notices: [has(words)],
    });
    story.push(addTerm('whisk'));
    story.run();
    expect(story.seen).toMatchObject({ pull: 'altered', notices: [has(words)] });
    story.generator = (files) => [...files, other];
    story.push(addTerm('groom'));
    story.run();
    expect(story.seen).toMatchObject({ ...APPROVED, review: has('The change is in') });
  });

  it('may change what the proposal has not', () => {
    const body = termBody(changeTerm('day', { synonyms: ['d'] }));
    const story = approved(
      body,
      (before) => (before.generator = replacing('"name": "minute"', '"name": "minute", "x": 1')),
    );
    expect(story.seen).toMatchObject({ ...APPROVED, notices: [] });
  });

  it('runs for no other event of an issue, and for no pull request that waits for an approval', () => {
    const story = approved(FIRST, (before) => (before.generator = (files) => files));
    story.push(addTerm('whisk'));
    expect(plan(story.snapshot(story.trigger('author', 'edited'))).toGenerate).toBeUndefined();
    expect(plan(story.snapshot()).toGenerate).toBeDefined();
    story.askForChanges();
    expect(plan(story.snapshot()).toGenerate).toBeUndefined();
  });
});

const STEPS = {
  label: (story: Story) => !story.labels.includes('approved') && [story.label('approved')],
  command: (story: Story) => [story.comment('/approve')],
  unlabel: (story: Story) => story.labels.includes('approved') && [story.unlabel('approved')],
  ask: (story: Story) => !story.labels.includes('changes-requested') && [story.askForChanges()],
  edit: (story: Story) => [
    story.edit(termBody(addTerm(`lick ${story.comments.length}.${story.events.length}`))),
  ],
  'close and reopen': (story: Story) => [story.setOpen(false), story.setOpen(true)],
  bystander: (story: Story) => [story.comment('/approve', 'triager')],
};

it.each([1_000, 0])(
  'the last decision stands, with %i ms between two steps, and a further run writes nothing',
  (step) => {
    const names = Object.keys(STEPS) as (keyof typeof STEPS)[];
    const property = fc.property(
      fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 6 }),
      (drawn) => {
        const story = submitted(FIRST);
        story.step = step;
        const taken = drawn.filter((name) => {
          const triggers = STEPS[name](story);
          for (const trigger of triggers || []) story.run(trigger);
          return triggers && name !== 'bystander';
        });
        const isApproved = ['label', 'command'].includes(taken.at(-1) ?? '');
        const { labels, pull } = story.seen;
        expect([labels.includes('approved'), pull === 'mergeable']).toEqual([
          isApproved,
          isApproved,
        ]);
        const snapshot = story.snapshot();
        expect([...writesOf(plan(snapshot), currentOf(snapshot))]).toEqual([]);
      },
    );
    fc.assert(property, { seed: 28, numRuns: 60 });
  },
);
