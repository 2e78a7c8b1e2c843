/** @file What only the site shows: whose turn it is, and what has become of an approval. `plan`'s tests have the rest. */
import { expect, it } from 'vitest';
import { decide, type Snapshot } from '../../../core/state/decide.ts';
import { parsePullBody } from '../../../core/state/pull-body.ts';
import { noticeMarker } from '../../../core/submission.ts';
import { addTerm, termBody } from '../../support/terms.ts';
import { BOT, ThreadBuilder } from '../../support/threads.ts';

function start(isPublished: boolean): ThreadBuilder {
  const builder = new ThreadBuilder(termBody(addTerm('lick')));
  if (!isPublished) return builder;
  const { id } = builder.comment('/approve');
  const body = parsePullBody(`<!-- did-studio:approval ${id} ${builder.at} -->`, 1);
  const pull = { number: 2, url: '', title: '', base: 'main', headSha: '', closedAt: undefined };
  builder.pulls = [{ ...pull, state: 'open', body, comments: [], reviews: [] }];
  return builder;
}

function stateOf({ thread }: ThreadBuilder, more: Partial<Snapshot> = {}) {
  const held = { digest: undefined, isCurrent: thread.pulls.length > 0, fault: undefined };
  return decide({ ...thread, review: 'valid', isBreaking: false, held, ...more });
}

type Step = (builder: ThreadBuilder) => unknown;
const request: Step = (builder) => builder.askForChanges();
const says =
  (login: string, text = 'Well.'): Step =>
  (builder) =>
    builder.comment(text, login);
const reviews =
  (login: string, state: Parameters<ThreadBuilder['reviewPull']>[0]): Step =>
  (builder) =>
    builder.reviewPull(state, login);
const notice = (text: string, subject = 'x'): Step =>
  says(BOT, `${text}\n\n${noticeMarker(subject)}`);
const blocks = reviews('maintainer', 'CHANGES_REQUESTED');
const approves = says('maintainer', '/approve');

it.each<[string, Step[], string, string, string[]]>([
  ['a request', [request], 'changes requested', 'contributor', []],
  ["the author's answer", [request, says('author')], 'changes requested', 'maintainers', []],
  [
    'a +1 after that',
    [request, says('author'), says('bystander')],
    'changes requested',
    'maintainers',
    [],
  ],
  [
    'a reply after that',
    [request, says('author'), says('maintainer')],
    'changes requested',
    'contributor',
    [],
  ],
  [
    "a bystander's review",
    [reviews('bystander', 'CHANGES_REQUESTED')],
    'pull request open',
    'maintainers',
    [],
  ],
  [
    "a writer's review",
    [blocks, reviews('maintainer-2', 'APPROVED')],
    'changes requested',
    'contributor',
    ['maintainer'],
  ],
  [
    'a review that was dismissed',
    [blocks, reviews('maintainer', 'DISMISSED')],
    'pull request open',
    'maintainers',
    [],
  ],
  [
    'an approval on top of a review',
    [blocks, approves],
    'pull request open',
    'maintainers',
    ['maintainer'],
  ],
  [
    'a revision after a review',
    [blocks, notice('**Revised.**')],
    'pull request open',
    'maintainers',
    ['maintainer'],
  ],
  [
    'an amendment after a review',
    [blocks, notice('**Revised.** Amended by `m`')],
    'changes requested',
    'contributor',
    ['maintainer'],
  ],
])('with a pull request, after %s', (_, steps, status, turn, blockers) => {
  const builder = start(true);
  for (const step of steps) step(builder);
  expect(stateOf(builder)).toMatchObject({ status, turn, blockers });
});

it.each<[string, Step[], boolean, string]>([
  ['waits for its run', [approves], false, 'approved'],
  ['has lost its run', [approves], true, 'approval failed'],
  ['has failed', [approves, notice('**The approval failed.**', '101')], false, 'approval failed'],
  [
    'by label has failed',
    [
      (builder) => builder.label('approved'),
      (builder) => builder.unlabel('approved', BOT),
      notice('**The approval failed.**'),
    ],
    false,
    'approval failed',
  ],
  [
    'has failed, and is given again',
    [approves, notice('**The approval failed.**', '101'), approves],
    false,
    'approved',
  ],
  ['was refused', [approves, notice('**Not approved.**', '101')], true, 'waiting'],
  ["is a bystander's", [says('bystander', '/approve')], true, 'waiting'],
  [
    'is a second one by someone who was refused',
    [approves, notice('**Not approved.**', 'always'), approves],
    true,
    'waiting',
  ],
  ['has a request after it', [approves, request], true, 'changes requested'],
])('an approval that %s', (_, steps, hasRunEnded, status) => {
  const builder = start(false);
  for (const step of steps) step(builder);
  expect(stateOf(builder, { hasRunEnded }).status).toBe(status);
});

it('a repeated approval is not taken for one of a later revision', () => {
  const builder = start(true);
  for (const step of [approves, notice('**Revised.**')]) step(builder);
  const held = { digest: 'earlier', isCurrent: false, fault: undefined };
  expect(stateOf(builder, { held, hasRunEnded: true })).toMatchObject({
    status: 'waiting',
    hold: 'revised',
  });
});
