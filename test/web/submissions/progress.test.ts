/** @file The site cannot read a branch, so it works a submission's state out from what the Action has written. */
import { expect, it } from 'vitest';
import { conversationOf } from '../../../web/github/threads.ts';
import { awaitsAction, stateOf, type Progress } from '../../../web/submissions/progress.ts';
import { approved, submitted, type Story } from '../../actions/story.ts';
import { addTerm, termBody, termFiles } from '../../support/terms.ts';

const FIRST = termBody(addTerm('lick', { synonyms: ['lap'] }));
const REVISED = termBody(addTerm('lick', { synonyms: ['lap'] }), addTerm('sniff'));
const progressOf = ({ thread }: Story, more: Partial<Progress> = {}) =>
  ({ ...thread, arePullsHidden: false, ...more }) as Progress;

it.each<[string, (story: Story) => unknown, string, string | undefined]>([
  ['nothing', () => undefined, 'pull request open', 'maintainers'],
  ['a revision', (story) => story.run(story.edit(REVISED)), 'waiting', 'maintainers'],
  ['a request', (story) => story.run(story.askForChanges()), 'changes requested', 'contributor'],
  [
    'an answered request',
    (story) => [story.run(story.askForChanges()), story.comment('Done.', 'author')],
    'changes requested',
    'maintainers',
  ],
  [
    'a conflict',
    (story) => [story.push(addTerm('drink', { synonyms: ['lap'] })), story.run()],
    'has errors',
    'contributor',
  ],
  ['a revocation', (story) => story.run(story.unlabel('approved')), 'waiting', 'maintainers'],
  ['a withdrawal', (story) => story.run(story.setOpen(false)), 'withdrawn', undefined],
  ['a refusal', (story) => story.run(story.setOpen(false, 'maintainer')), 'declined', undefined],
  ['a merge', (story) => story.run(story.merge()), 'merged', undefined],
  [
    'a merge of the version before',
    (story) => [story.run(story.edit(REVISED)), story.run(story.merge())],
    'waiting',
    'maintainers',
  ],
  [
    'a reverted merge',
    (story) => [
      story.run(story.merge()),
      story.reset(termFiles()),
      story.run(story.setOpen(true, 'maintainer')),
    ],
    'waiting',
    'maintainers',
  ],
])('after an approval and %s', (_, step, status, turn) => {
  const story = approved(FIRST);
  step(story);
  expect(stateOf(progressOf(story))).toMatchObject({ status, turn });
  expect(awaitsAction(progressOf(story))).toBe(false);
});

it('waits for the Action after each event that it has not answered', () => {
  const story = submitted(FIRST);
  for (const step of [
    () => story.comment('/approve'),
    () => story.edit(REVISED),
    () => story.setOpen(false),
  ]) {
    const trigger = step();
    expect(awaitsAction(progressOf(story))).toBe(true);
    story.run(trigger);
    expect(awaitsAction(progressOf(story))).toBe(false);
  }
});

it('calls an approval failed once its run has ended without a pull request', () => {
  const story = submitted(FIRST);
  story.comment('/approve');
  const statusWith = (hasEnded: boolean) =>
    stateOf(progressOf(story, { run: { url: undefined, hasEnded } })).status;
  expect([statusWith(false), statusWith(true)]).toEqual(['approved', 'approval failed']);
});

it('shows an approval though the issue was read just before its label came', () => {
  const story = submitted(FIRST);
  const { issue } = progressOf(story);
  story.run(story.comment('/approve'));
  expect(stateOf(progressOf(story, { issue })).status).toBe('pull request open');
});

it('says only "closed" where the pull requests are hidden', () => {
  const story = approved(FIRST);
  story.run(story.merge());
  expect(stateOf(progressOf(story, { pulls: [], arePullsHidden: true })).status).toBe('closed');
});

it("has a conversation in order of time, without the Action's review and hidden comments", () => {
  const story = approved(FIRST);
  story.comment('First.');
  story.reviewPull('CHANGES_REQUESTED');
  story.comment('Last.');
  story.comment('Spam.');
  story.comments.at(-1)!.isHidden = true;
  expect(conversationOf(story.thread).map(({ body }) => body)).toEqual(['First.', '', 'Last.']);
});
