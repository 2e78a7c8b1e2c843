import { listReviews } from '../github/comments.ts';
import { connect } from '../github/connect.ts';
import { listSubmissions } from '../github/submission-issues.ts';
import type { PageData, Site } from '../site/page-data.ts';
import { withConversation, withPulls } from './load-progress.ts';
import { loadReview } from './load-review.ts';
import type { Progress } from './status.ts';
import { loadViewer, type Viewer } from './viewer.ts';

export interface Lists {
  viewer: Viewer;
  open: Progress[];
  /** The viewer's own. */
  closed: Progress[];
  /** Those whose checks may be asked for. */
  withChecks: Set<number>;
}

/** GitHub answers 60 requests an hour for someone who is not signed in. */
const MAX_ANONYMOUS_PULLS = 5;

/** Each takes up to four requests, and GitHub refuses a client that sends 100 at once. */
const BATCH_SIZE = 12;

/** Only a notice among its comments tells whether a closed one was revised before its merge or after. */
function isInDoubt({ submission, pulls: [pull] }: Progress): boolean {
  return pull?.state === 'merged' && pull.record?.digest !== submission.digest;
}

export async function loadLists(data: PageData, login: string | undefined): Promise<Lists> {
  const github = connect(data.site);
  const [viewer, open, closed] = await Promise.all([
    loadViewer(github, login),
    listSubmissions(github, { state: 'open' }),
    login ? listSubmissions(github, { state: 'closed', creator: login }) : [],
  ]);
  const listed = await withPulls(
    github,
    [...open, ...closed].sort((a, b) => b.number - a.number),
  );
  const withChecks = new Set(
    listed
      .filter(({ pulls }) => pulls[0]?.state === 'open')
      .slice(0, login ? undefined : MAX_ANONYMOUS_PULLS)
      .map(({ submission }) => submission.number),
  );
  const withComments = async (progress: Progress): Promise<Progress> => {
    const { submission, pulls } = progress;
    if (login && (submission.isOpen || isInDoubt(progress)))
      return withConversation(github, progress, viewer);
    const pull = withChecks.has(submission.number) && pulls[0];
    return pull ? { ...progress, comments: await listReviews(github, pull) } : progress;
  };
  const complete = async (progress: Progress): Promise<Progress> => {
    const { submission, pulls } = progress;
    // A row can do without its review, as when GitHub's limit keeps an old base from loading.
    const review = submission.isOpen
      ? loadReview(data, submission, pulls, false).catch(() => undefined)
      : undefined;
    return { ...(await withComments(progress)), shown: await review };
  };
  const all: Progress[] = [];
  for (let start = 0; start < listed.length; start += BATCH_SIZE)
    all.push(...(await Promise.all(listed.slice(start, start + BATCH_SIZE).map(complete))));
  return {
    viewer,
    open: all.filter(({ submission }) => submission.isOpen),
    closed: all.filter(({ submission }) => !submission.isOpen),
    withChecks,
  };
}

export async function loadClosed(site: Site, viewer: Viewer): Promise<Progress[]> {
  const github = connect(site);
  const closed = await withPulls(github, await listSubmissions(github, { state: 'closed' }));
  return Promise.all(
    closed.map(async (one) => (isInDoubt(one) ? withConversation(github, one, viewer) : one)),
  );
}
