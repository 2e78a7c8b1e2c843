import { listConversation, listReviews } from '../github/comments.ts';
import { connect, type Connection } from '../github/connect.ts';
import { findPulls } from '../github/progress.ts';
import { listSubmissions, type Submission } from '../github/submission-issues.ts';
import type { Site } from '../site/page-data.ts';
import type { Progress } from './status.ts';
import { loadViewer, type Viewer } from './viewer.ts';

export interface Lists {
  viewer: Viewer;
  open: Progress[];
  mine: Progress[];
  /** Those whose checks may be asked for. */
  withChecks: Set<number>;
}

/** GitHub answers 60 requests an hour for someone who is not signed in. */
const MAX_ANONYMOUS_PULLS = 5;

/** Each takes up to four requests, and GitHub refuses a client that sends 100 at once. */
const BATCH_SIZE = 12;

async function withPulls(github: Connection, submissions: Submission[]): Promise<Progress[]> {
  const pulls = await findPulls(
    github,
    submissions.map(({ number }) => number),
  );
  return submissions.map((submission) => ({
    submission,
    pulls: pulls?.get(submission.number) ?? [],
    arePullsHidden: !pulls,
    comments: [],
  }));
}

export async function loadLists(site: Site, login: string | undefined): Promise<Lists> {
  const github = connect(site);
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
    if (login && submission.isOpen)
      return { ...progress, comments: await listConversation(github, submission.number, pulls) };
    const pull = withChecks.has(submission.number) && pulls[0];
    return pull ? { ...progress, comments: await listReviews(github, pull) } : progress;
  };
  const all: Progress[] = [];
  for (let start = 0; start < listed.length; start += BATCH_SIZE)
    all.push(...(await Promise.all(listed.slice(start, start + BATCH_SIZE).map(withComments))));
  return {
    viewer,
    open: all.filter(({ submission }) => submission.isOpen),
    mine: all.filter(({ submission }) => submission.author === login),
    withChecks,
  };
}

export async function loadClosed(site: Site): Promise<Progress[]> {
  const github = connect(site);
  return withPulls(github, await listSubmissions(github, { state: 'closed' }));
}
