import { useEffect, useState, type ReactNode } from 'react';
import { classesIn } from '../../core/proposal/class/operation.ts';
import type { Review } from '../../core/proposal/review.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { isFromAction } from '../github/comments.ts';
import { decline, requestChanges } from '../github/decisions.ts';
import { currentSession } from '../github/session.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { ReplyForm } from './reply-form.tsx';
import { stateOf, type Progress } from './status.ts';
import type { ReplyAction } from './use-reply.ts';
import type { Viewer } from './viewer.ts';

const POLL_MS = 3_000;

/** A run can wait in GitHub's queue for a while. After this, a reload has to do. */
const MAX_POLLS = 60;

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
  const { number, isOpen, author } = progress.submission;
  const status = stateOf(progress).status;
  const answers = progress.comments.filter(isFromAction).length;
  const [isClaimed, setClaimed] = useState(false);
  /** How many comments the Action had left when the approval was sent. */
  const [approvedAt, setApprovedAt] = useState<number>();
  // The Action answers with a pull request, or with a comment that says why not.
  const isRetry = status === 'pull request open' && progress.pulls[0]?.lacksGeneratedFiles;
  const isDone = status === 'pull request open' && !isRetry;
  const isAwaited = approvedAt === answers && !isDone;
  useEffect(() => {
    if (!isAwaited) return undefined;
    let polls = 0;
    const timer = setInterval(
      () => (++polls > MAX_POLLS ? clearInterval(timer) : refresh()),
      POLL_MS,
    );
    return () => clearInterval(timer);
  }, [isAwaited, refresh]);

  const canApprove = approvable && !isAwaited && !isDone && status !== 'approved';
  const approve: ReplyAction[] = canApprove
    ? [
        {
          label: isRetry ? 'Approve again' : 'Approve',
          primary: true,
          question: isRetry ? undefined : versionQuestion(progress.shown?.review),
          send: (_, text, post) => post(`/approve ${approvable}\n\n${text}`.trimEnd()),
        },
      ]
    : [];
  const decisions: ReplyAction[] = [
    ...approve,
    {
      label: 'Ask for changes',
      needsText: 'Say in the comment what should change.',
      send: (github, text, post) => requestChanges(github, number, text, post),
    },
    {
      label: 'Decline',
      needsText: 'Give the reason in the comment.',
      send: (github, text, post) => decline(github, number, text, post),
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
        onSent={(action) => {
          setApprovedAt(approve.includes(action) ? answers : undefined);
          refresh();
        }}
      />
      {isAwaited && (
        <Notice>
          <p>
            Your approval is sent. The Action checks it and{' '}
            {isRetry ? 'runs the generator again' : 'opens the pull request'}.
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
