import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { readChecks, type Checks, type Pull } from '../github/progress.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Notice } from '../ui/notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { STATUSES, submissionStatus, turnOf, type Progress } from './status.ts';
import type { Viewer } from './viewer.ts';

const CHECK_TONES: Record<Checks, Tone> = {
  'not started': 'plain',
  running: 'plain',
  failed: 'error',
  passed: 'good',
};

function ChecksBadge({ pull }: { pull: Pull }): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(useCallback(() => readChecks(connect(site), pull), [site, pull]));
  if (loaded.kind !== 'loaded') return loaded.kind === 'failed' && <Badge>checks unknown</Badge>;
  return <Badge tone={CHECK_TONES[loaded.value]}>checks {loaded.value}</Badge>;
}

interface Props {
  progress: Progress;
  /** Costs a request. */
  withChecks: boolean;
}

export function StatusBadges({ progress, withChecks }: Props): ReactNode {
  const status = submissionStatus(progress);
  const [pull] = progress.pulls;
  return (
    <span className="status-badges">
      <Badge tone={STATUSES[status].tone}>{status}</Badge>
      {withChecks && pull?.state === 'open' && <ChecksBadge pull={pull} />}
    </span>
  );
}

export function TurnText({ progress, viewer }: { progress: Progress; viewer: Viewer }): ReactNode {
  const turn = turnOf(progress);
  const { author } = progress.submission;
  if (!turn) return null;
  if (turn === 'contributor' ? viewer.login === author : viewer.isMaintainer)
    return <strong>Your turn.</strong>;
  return turn === 'contributor' ? `It is @${author}'s turn.` : "It is the maintainers' turn.";
}

export function HiddenPullsNotice(): ReactNode {
  return (
    <Notice>
      <p>
        This sign-in may not read the pull requests of a private repository, so their state and
        comments are not shown. To see them, sign out and use a classic token with the scope{' '}
        <code>repo</code>.
      </p>
    </Notice>
  );
}
