import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { listReviews, readChecks, type Checks, type Pull } from '../github/progress.ts';
import type { Submission } from '../github/submission-issues.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { asksForChanges, submissionStatus, STATUSES } from './status.ts';

const CHECK_TONES: Record<Checks, Tone> = {
  'not started': 'plain',
  running: 'plain',
  failed: 'error',
  passed: 'good',
};

function PullBadges({ pull }: { pull: Pull }): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(
    useCallback(() => {
      const github = connect(site);
      return Promise.all([readChecks(github, pull), listReviews(github, pull)]);
    }, [site, pull]),
  );
  if (loaded.kind !== 'loaded') return loaded.kind === 'failed' && <Badge>checks unknown</Badge>;
  const [checks, reviews] = loaded.value;
  return (
    <>
      <Badge tone={CHECK_TONES[checks]}>checks {checks}</Badge>
      {asksForChanges(reviews) && <Badge tone="warning">changes requested</Badge>}
    </>
  );
}

interface Props {
  submission: Submission;
  pull: Pull | undefined;
  /** Costs two requests. */
  withChecks: boolean;
}

export function StatusBadges({ submission, pull, withChecks }: Props): ReactNode {
  const status = submissionStatus(submission, pull);
  return (
    <span className="status-badges">
      <Badge tone={STATUSES[status].tone}>{status}</Badge>
      {withChecks && pull?.state === 'open' && <PullBadges pull={pull} />}
    </span>
  );
}
