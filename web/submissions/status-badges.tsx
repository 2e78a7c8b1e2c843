import { useCallback, type ReactNode } from 'react';
import type { Pull } from '../../core/state/thread.ts';
import { LABELS } from '../../core/submission.ts';
import { type Checks, readChecks } from '../github/checks.ts';
import { connect } from '../github/connect.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Notice } from '../ui/notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { type Progress, stateOf } from './progress.ts';
import { STATUSES } from './status.ts';
import type { Viewer } from './viewer.ts';

const CHECK_TONES: Record<Checks, Tone> = {
  'not started': 'plain',
  running: 'plain',
  failed: 'error',
  passed: 'good',
  incomplete: 'warning',
};

function ChecksBadge({ pull }: { pull: Pull }): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(useCallback(() => readChecks(connect(site), pull), [site, pull]));
  if (loaded.kind !== 'loaded') return loaded.kind === 'failed' && <Badge>checks unknown</Badge>;
  const words = loaded.value === 'incomplete' ? 'schema check not run' : `checks ${loaded.value}`;
  return <Badge tone={CHECK_TONES[loaded.value]}>{words}</Badge>;
}

interface Props {
  progress: Progress;
  /** Costs a request. */
  withChecks: boolean;
}

export function StatusBadges({ progress, withChecks }: Props): ReactNode {
  const { status, labels } = stateOf(progress);
  const [pull] = progress.pulls;
  return (
    <span className="status-badges">
      <Badge tone={STATUSES[status].tone}>{status}</Badge>
      {progress.issue.isOpen && labels.includes(LABELS.breaking) && (
        <Badge tone="error">breaking</Badge>
      )}
      {withChecks && pull?.state === 'open' && <ChecksBadge pull={pull} />}
    </span>
  );
}

export function isOwnTurn(progress: Progress, viewer: Viewer): boolean {
  const { turn } = stateOf(progress);
  return turn === 'contributor'
    ? viewer.login === progress.issue.author
    : turn !== undefined && viewer.isMaintainer;
}

export function TurnText({ progress, viewer }: { progress: Progress; viewer: Viewer }): ReactNode {
  const turn = stateOf(progress).turn;
  const { author } = progress.issue;
  if (!turn) return null;
  if (isOwnTurn(progress, viewer)) return <strong>Your turn.</strong>;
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
