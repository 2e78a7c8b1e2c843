import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { findPulls, type Pull } from '../github/progress.ts';
import { listSubmissions, type Submission } from '../github/submission-issues.ts';
import { useLogin } from '../github/session.ts';
import type { Site } from '../site/page-data.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Timestamp } from '../ui/timestamp.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { Pending } from '../github/pending.tsx';
import { StatusBadges } from './status-badges.tsx';

/** GitHub answers 60 requests an hour for someone who is not signed in. */
const MAX_ANONYMOUS_CHECKS = 5;

interface Lists {
  mine: Submission[];
  open: Submission[];
  pulls: Map<number, Pull>;
}

async function loadLists(site: Site, login: string | undefined): Promise<Lists> {
  const github = connect(site);
  const [open, mine] = await Promise.all([
    listSubmissions(github, { state: 'open' }),
    login ? listSubmissions(github, { state: 'all', creator: login }) : [],
  ]);
  const numbers = new Set([...open, ...mine].map(({ number }) => number));
  return { mine, open, pulls: await findPulls(github, [...numbers]) };
}

function Rows({
  submissions,
  pulls,
}: {
  submissions: Submission[];
  pulls: Lists['pulls'];
}): ReactNode {
  const { root } = useSite();
  const isSignedIn = useLogin() !== undefined;
  if (submissions.length === 0) return <p className="muted">None.</p>;
  const withPull = submissions.filter(({ number }) => pulls.get(number)?.state === 'open');
  return (
    <ul className="submission-list">
      {submissions.map((submission) => (
        <li key={submission.number}>
          <a href={root + routes.submissions(submission.number)}>{submission.title}</a>
          <StatusBadges
            submission={submission}
            pull={pulls.get(submission.number)}
            withChecks={isSignedIn || withPull.indexOf(submission) < MAX_ANONYMOUS_CHECKS}
          />
          <p className="muted">
            #{submission.number} by @{submission.author}, updated{' '}
            <Timestamp at={submission.updatedAt} />
          </p>
        </li>
      ))}
    </ul>
  );
}

export function SubmissionList(): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const loaded = useLoaded(useCallback(() => loadLists(site, login), [site, login]));
  return (
    <>
      <h1>Submissions</h1>
      {loaded.kind === 'loaded' ? (
        <>
          <section aria-labelledby="mine">
            <h2 id="mine">Mine</h2>
            {login ? (
              <Rows submissions={loaded.value.mine} pulls={loaded.value.pulls} />
            ) : (
              <p className="muted">Sign in to see yours, merged and declined ones too.</p>
            )}
          </section>
          <section aria-labelledby="all-open">
            <h2 id="all-open">All open</h2>
            <Rows submissions={loaded.value.open} pulls={loaded.value.pulls} />
          </section>
        </>
      ) : (
        <Pending what="submissions" loaded={loaded} />
      )}
    </>
  );
}
