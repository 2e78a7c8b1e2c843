import { OverBudget, connect, connectWithin } from '../github/connect.ts';
import { explainFailure } from '../github/failure.ts';
import { keepOpenSubmissions } from '../github/open-submissions.ts';
import { listSubmissions, namesIn } from '../github/submission-issues.ts';
import { withReviews } from '../github/threads.ts';
import type { PageData, Site } from '../site/page-data.ts';
import { withPulls, withTimeline } from './load-progress.ts';
import { loadReview } from './load-review.ts';
import type { Progress } from './progress.ts';
import { type Viewer, loadViewer } from './viewer.ts';
export interface Lists {
  viewer: Viewer;
  open: Progress[];
  /** The viewer's own. */
  closed: Progress[];
  /** Those whose checks may be asked for. */
  withChecks: Set<number>;
  /** Why some rows lack their review or their pull request's state. */
  shortfall: string | undefined;
}

/** GitHub answers 60 requests an hour for someone who is not signed in. */
const ANONYMOUS_CALLS = 15;
const OVER_BUDGET =
  'Without a sign-in, GitHub answers only 60 requests an hour, so some rows say less. Sign in, or open a submission, to see all of it.';

/** Each takes up to five requests, and GitHub refuses a client that sends 100 at once. */
const BATCH_SIZE = 12;

/** Only a notice among its comments tells whether a closed one was revised before its merge or after. */
function needsTimeline({ issue, pulls: [pull] }: Progress): boolean {
  return pull?.state === 'merged' && pull.body.record?.digest !== issue.digest;
}

async function inBatches<T>(items: readonly T[], complete: (item: T) => Promise<T>): Promise<T[]> {
  const done: T[] = [];
  for (let start = 0; start < items.length; start += BATCH_SIZE)
    done.push(...(await Promise.all(items.slice(start, start + BATCH_SIZE).map(complete))));
  return done;
}

export async function loadLists(data: PageData, login: string | undefined): Promise<Lists> {
  const github = connect(data.site);
  const budget = { left: login ? Infinity : ANONYMOUS_CALLS };
  github.octokit.hook.before('request', () => void budget.left--);
  const [viewer, open, closed] = await Promise.all([
    loadViewer(github, login),
    listSubmissions(github, { state: 'open' }),
    login ? listSubmissions(github, { state: 'closed', creator: login }) : [],
  ]);
  keepOpenSubmissions(
    data.site,
    open.map((issue) => ({ number: issue.number, author: issue.author, names: namesIn(issue) })),
  );
  const listed = await withPulls(
    github,
    [...open, ...closed].sort((a, b) => b.number - a.number),
  );

  // A pull request's checks and reviews take a request each, and get half of those that are left.
  const withPull = listed.filter(({ pulls }) => pulls[0]?.state === 'open');
  const withChecks = new Set(
    withPull.slice(0, Math.max(budget.left / 4, 0)).map(({ issue }) => issue.number),
  );
  const forBases = connectWithin(data.site, { left: budget.left - 2 * withChecks.size });
  let shortfall = withChecks.size < withPull.length ? OVER_BUDGET : undefined;
  /** A row can do without what a limit keeps from loading. */
  const orElse =
    <T>(fallback: T) =>
    (error: unknown): T => {
      shortfall =
        error instanceof OverBudget
          ? (shortfall ?? OVER_BUDGET)
          : `Some rows say less. ${explainFailure(error)}`;
      return fallback;
    };

  const withDetails = async (progress: Progress): Promise<Progress> => {
    const {
      issue,
      pulls: [pull, ...older],
    } = progress;
    if (login && (issue.isOpen || needsTimeline(progress)))
      return withTimeline(github, progress, viewer);
    return pull && withChecks.has(issue.number)
      ? { ...progress, pulls: [await withReviews(github, pull), ...older] }
      : progress;
  };
  const all = await inBatches(listed, async (progress) => {
    const [detailed, shown] = await Promise.all([
      withDetails(progress).catch(orElse(progress)),
      progress.issue.isOpen
        ? loadReview(data, forBases, progress, false).catch(orElse(undefined))
        : undefined,
    ]);
    return { ...detailed, shown };
  });
  return {
    viewer,
    open: all.filter(({ issue }) => issue.isOpen),
    closed: all.filter(({ issue }) => !issue.isOpen),
    withChecks,
    shortfall,
  };
}

export async function loadClosed(site: Site, viewer: Viewer): Promise<Progress[]> {
  const github = connect(site);
  const closed = await withPulls(github, await listSubmissions(github, { state: 'closed' }));
  return inBatches(closed, async (progress) =>
    needsTimeline(progress) ? withTimeline(github, progress, viewer) : progress,
  );
}
