/** @file What the browser remembers of the submissions that it has shown. */
import { beforeEach, expect, it } from 'vitest';
import type { Comment } from '../../../core/state/thread.ts';
import { keepOrder, nextInQueue } from '../../../web/submissions/queue-order.ts';
import { markSeen, unseenComments } from '../../../web/submissions/seen-comments.ts';
import { example } from '../../support/sets.ts';
import { openBrowser, SITE } from '../editor/tabs.ts';

beforeEach(() => void openBrowser(example.set.format));

it('leads on in the order of the list, past what has closed, and by number after a link', () => {
  keepOrder(SITE, [9, 4, 7]);
  const next = (issue: number) => nextInQueue(SITE, issue, [2, 7, 9]);
  expect([next(9), next(7), next(2)]).toEqual([7, undefined, 7]);
});

it("calls a comment unseen until it is shown, and never one's own", () => {
  const comments = ['me', 'them', 'them'].map((login, id) => ({ id, login }) as Comment);
  const unseen = (issue: number) => unseenComments(SITE, issue, comments, 'me').map(({ id }) => id);
  markSeen(SITE, 1, comments.slice(0, 2));
  expect([unseen(1), unseen(2)]).toEqual([[2], [1, 2]]);
});
