import { useCallback, useState, type ReactNode } from 'react';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { useLogin } from '../github/session.ts';
import { getSubmission } from '../github/submission-issues.ts';
import { Verdict } from '../review/verdict.tsx';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { useRefreshed } from '../ui/use-refreshed.ts';
import { Conversation } from './conversation.tsx';
import { withConversation, withPulls } from './load-progress.ts';
import { loadReview } from './load-review.ts';
import { ProposalChanges, ProposalPreview } from './proposal-preview.tsx';
import { ReplySection } from './reply-section.tsx';
import { HiddenPullsNotice } from './status-badges.tsx';
import { stateOf, type Progress } from './status.ts';
import { SubmissionHeading } from './submission-heading.tsx';
import { loadViewer, type Viewer } from './viewer.ts';

interface Shown {
  progress: Progress;
  viewer: Viewer;
}

async function loadShown(site: Site, issue: number, login: string | undefined): Promise<Shown> {
  const github = connect(site);
  const submission = await getSubmission(github, issue);
  const [viewer, [progress = { submission, pulls: [], comments: [] }]] = await Promise.all([
    loadViewer(github, login),
    withPulls(github, [submission]),
  ]);
  return { viewer, progress: await withConversation(github, progress, viewer) };
}

function LoadedView({
  progress: live,
  viewer,
  refresh,
}: Shown & { refresh: () => void }): ReactNode {
  const data = useSite();
  // What is on screen never changes under a reader, who may be about to approve it.
  const [opened] = useState(live);
  const { content, digest, number, title } = opened.submission;
  const isStale = live.submission.digest !== digest;
  const loaded = useLoaded(
    useCallback(
      () => loadReview(data, opened.submission, opened.pulls, stateOf(opened).status === 'merged'),
      [data, opened],
    ),
  );
  const shown = loaded.kind === 'loaded' ? loaded.value : undefined;
  const progress = isStale ? live : { ...live, shown };
  const isApprovable = shown && !isStale && stateOf(progress).status !== 'has errors';
  return (
    <>
      <h1>{title}</h1>
      {shown && (
        <Verdict review={shown.review}>
          {classesIn(shown.review).length > 0 && <a href="#preview">Preview</a>}
        </Verdict>
      )}
      {loaded.kind !== 'loaded' && <Pending what="review" loaded={loaded} />}
      <SubmissionHeading progress={progress} viewer={viewer} set={shown?.set} onChanged={refresh} />
      {progress.arePullsHidden && <HiddenPullsNotice />}
      {content.kind === 'broken' && !shown && (
        <Notice tone="error">
          <p>
            <Prose text={content.message} />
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
      <section aria-labelledby="comments">
        <h2 id="comments">Comments</h2>
        <Conversation issue={number} comments={progress.comments} />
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
