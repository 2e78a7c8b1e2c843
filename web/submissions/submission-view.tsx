import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { useLogin } from '../github/session.ts';
import { getSubmission } from '../github/submission-issues.ts';
import { conversationOf, findPulls } from '../github/threads.ts';
import { ReviewSummary } from '../review/review-summary.tsx';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { useRefreshed, EAGER_POLLS, SPARING_POLLS, usePolling } from '../ui/use-refreshed.ts';
import { Conversation } from './conversation.tsx';
import { listedProgress, withTimeline } from './load-progress.ts';
import { loadReview, actionReviewIn, isOutdated, problemWith } from './load-review.ts';
import { type Progress, awaitsAction, stateOf } from './progress.ts';
import { ProposalChanges, ProposalPreview, ActionReview } from './proposal-preview.tsx';
import { ReplySection } from './reply-section.tsx';
import { HiddenPullsNotice } from './status-badges.tsx';
import { SubmissionHeading } from './submission-heading.tsx';
import { loadViewer, type Viewer } from './viewer.ts';

interface Shown {
  progress: Progress;
  viewer: Viewer;
}

async function loadShown(site: Site, issue: number, login: string | undefined): Promise<Shown> {
  const github = connect(site);
  const submission = await getSubmission(github, issue);
  const [viewer, pulls] = await Promise.all([
    loadViewer(github, login),
    findPulls(github, [issue]),
  ]);
  return {
    viewer,
    progress: await withTimeline(github, listedProgress(submission, pulls), viewer),
  };
}

function LoadedView({
  progress: live,
  viewer,
  refresh,
}: Shown & { refresh: () => void }): ReactNode {
  const data = useSite();
  // What is on screen never changes under a reader, who may be about to approve it.
  const [opened] = useState(live);
  const { content, digest, number, title } = opened.issue;
  const conversation = useMemo(() => conversationOf(live), [live]);
  const isStale = live.issue.digest !== digest;
  const loaded = useLoaded(
    useCallback(
      () => loadReview(data, connect(data.site), opened, stateOf(opened).status === 'merged'),
      [data, opened],
    ),
  );
  const own = loaded.kind === 'loaded' ? loaded.value : undefined;
  const theirs = isStale || own?.isMerged ? undefined : actionReviewIn(live)?.body;
  const compared = useLoaded(
    useCallback(
      async () => own && theirs !== undefined && isOutdated(data.site, theirs, own.review),
      [data, own, theirs],
    ),
  );
  const outdated = compared.kind === 'loaded' && compared.value === true;
  const progress = useMemo(
    () => (isStale || !own ? live : { ...live, shown: { ...own, isOutdated: outdated } }),
    [live, own, isStale, outdated],
  );
  const shown = outdated ? undefined : own;
  usePolling(awaitsAction(progress), viewer.login ? EAGER_POLLS : SPARING_POLLS, refresh);
  const problem = problemWith(content);
  const isApprovable =
    own && compared.kind !== 'loading' && !isStale && stateOf(progress).status !== 'has errors';
  return (
    <>
      <h1>{title}</h1>
      {shown && (
        <ReviewSummary review={shown.review}>
          {classesIn(shown.review).length > 0 && <a href="#preview">Preview</a>}
        </ReviewSummary>
      )}
      {loaded.kind !== 'loaded' && <Pending what="review" loaded={loaded} />}
      <SubmissionHeading progress={progress} viewer={viewer} set={own?.set} onChanged={refresh} />
      {progress.arePullsHidden && <HiddenPullsNotice />}
      {problem && !own && (
        <Notice tone="error">
          <p>
            <Prose text={problem} />
          </p>
        </Notice>
      )}
      {content.kind === 'proposal' && content.proposal.rationale && (
        <section>
          <h2>Rationale</h2>
          <p className="rationale">{content.proposal.rationale}</p>
        </section>
      )}
      {shown && <ProposalChanges {...shown} />}
      {outdated && theirs && <ActionReview body={theirs} />}
      <section aria-labelledby="comments">
        <h2 id="comments">Comments</h2>
        <Conversation issue={number} comments={conversation} />
        {isStale && (
          <Notice tone="warning">
            <p>
              This submission was revised after you opened the page, which still shows the version
              before.
            </p>
            <button type="button" onClick={() => location.reload()}>
              Show the revision
            </button>
          </Notice>
        )}
        <ReplySection
          progress={progress}
          viewer={viewer}
          approvable={isApprovable ? digest : undefined}
          refresh={refresh}
        />
      </section>
      {shown && <ProposalPreview review={shown.review} />}
    </>
  );
}

export function SubmissionView({ issue }: { issue: number }): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const { loaded, refresh } = useRefreshed(
    useCallback(() => loadShown(site, issue, login), [site, issue, login]),
  );
  if (loaded.kind === 'loaded') return <LoadedView {...loaded.value} refresh={refresh} />;
  return (
    <>
      <h1>Submission</h1>
      <Pending what="submission" loaded={loaded} />
    </>
  );
}
