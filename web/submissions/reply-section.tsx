import { useState, type ReactNode } from 'react';
import { classesIn } from '../../core/proposal/class/operation.ts';
import type { Review } from '../../core/proposal/review.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { CHANGES_REQUESTED } from '../../core/submission.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { currentSession } from '../github/session.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { type Progress, stateOf } from './progress.ts';
import { ReplyForm } from './reply-form.tsx';
import { addRequestLabel, closeIssue, stillOpen } from './steps.ts';
import type { ReplyAction } from './use-reply.ts';
import type { Viewer } from './viewer.ts';

interface Props {
  progress: Progress;
  viewer: Viewer;
  /** The digest of what the page shows, once that is a review with no errors. */
  approvable: string | undefined;
  refresh: () => void;
}

function versionQuestion(review: Review | undefined): string | undefined {
  const names = (review ? classesIn(review) : [])
    .filter(
      ({ bump, previous, model }) =>
        bump === 'major' && modelOf(previous)?.version === model?.version,
    )
    .map(({ name }) => name);
  return names.length > 0
    ? `This is a breaking change to ${quoteAll(names)}, but the version stays the same. Stored documents may become invalid, and nothing in them will show why. You can amend the version in the editor first.`
    : undefined;
}

export function ReplySection({ progress, viewer, approvable, refresh }: Props): ReactNode {
  const { site } = useSite();
  const { number, isOpen, author } = progress.issue;
  const { status, pending, isApproved } = stateOf(progress);
  const [pull] = progress.pulls;
  const [isClaimed, setClaimed] = useState(false);

  const isInPull = isApproved && pull?.state === 'open';
  const isRetry =
    isInPull && (status === 'pull request held' || pull.body.generator?.hasFailed === true);
  const isAwaited =
    status === 'approved' ||
    (pending !== undefined && status !== 'approval failed' && !progress.run?.hasEnded);
  const canApprove = approvable && !isAwaited && (!isInPull || isRetry);
  const approve: ReplyAction[] = canApprove
    ? [
        {
          label: isRetry || status === 'approval failed' ? 'Approve again' : 'Approve',
          primary: true,
          question: isRetry ? undefined : versionQuestion(progress.shown?.review),
          steps: (text, post) => [
            stillOpen(number),
            post(`/approve ${approvable}\n\n${text}`.trimEnd()),
          ],
        },
      ]
    : [];
  const decisions: ReplyAction[] = [
    ...approve,
    {
      label: 'Ask for changes',
      needsText: 'Say in the comment what should change.',
      steps: (text, post) => [
        stillOpen(number),
        addRequestLabel(number),
        post(`${CHANGES_REQUESTED}\n\n${text}`),
      ],
    },
    {
      label: 'Decline',
      needsText: 'Give the reason in the comment.',
      steps: (text, post) => [
        stillOpen(number),
        post(`**Declined.**\n\n${text}`),
        closeIssue(number),
      ],
    },
  ];
  const decides = (viewer.isMaintainer || isClaimed) && isOpen && status !== 'merged';
  // GitHub's docs do not promise that it tells an App's token of a maintainer's rights.
  const isApp = currentSession(site)?.token.startsWith('ghu_');
  const mayClaim = isApp && viewer.login !== author && isOpen && !decides && canApprove;
  return (
    <>
      <ReplyForm
        issue={number}
        comments={progress.comments}
        decisions={decides ? (viewer.isMaintainer ? decisions : approve) : []}
        onSent={refresh}
      />
      {isAwaited && (
        <Notice>
          <p>
            The approval is sent. The Action checks it and{' '}
            {isRetry
              ? 'runs the generator again'
              : pull?.state === 'open'
                ? 'updates the pull request'
                : 'opens the pull request'}
            .
          </p>
        </Notice>
      )}
      {mayClaim && (
        <p className="muted">
          GitHub does not say that you maintain this repository.{' '}
          <button type="button" className="link-button" onClick={() => setClaimed(true)}>
            I am a maintainer
          </button>
        </p>
      )}
      {decides && canApprove && (
        <p className="muted">
          Approving covers exactly what this page shows, with the digest <code>{approvable}</code>.
        </p>
      )}
    </>
  );
}
