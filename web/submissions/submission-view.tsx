import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { findPulls, type Pull } from '../github/progress.ts';
import { getSubmission, type Submission } from '../github/submission-issues.ts';
import { useLogin } from '../github/session.ts';
import type { Site } from '../site/page-data.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { Conversation } from './conversation.tsx';
import { ProposalPreview } from './proposal-preview.tsx';
import { StatusBadges } from './status-badges.tsx';
import { submissionStatus, STATUSES } from './status.ts';
import { WithdrawButton } from './withdraw-button.tsx';

interface Shown {
  submission: Submission;
  pull: Pull | undefined;
}

async function loadShown(site: Site, issue: number): Promise<Shown> {
  const github = connect(site);
  const submission = await getSubmission(github, issue);
  return { submission, pull: (await findPulls(github, [issue])).get(issue) };
}

function Actions({ submission: { number, url, author, isOpen, content }, pull }: Shown): ReactNode {
  const { root } = useSite();
  const login = useLogin();
  // Someone who submitted on GitHub's own page may never have signed in here.
  const mayBeAuthor = login === undefined || login === author;
  return (
    <div className="actions">
      {content.kind === 'proposal' && mayBeAuthor && pull?.state !== 'merged' && (
        <a className="button primary" href={root + routes.new({ issue: String(number) })}>
          {isOpen ? 'Revise in the editor' : 'Open in the editor'}
        </a>
      )}
      {isOpen && login === author && (
        <WithdrawButton issue={number} onDone={() => location.reload()} />
      )}
      <a href={url}>{isOpen && !login ? 'View or withdraw on GitHub' : 'View on GitHub'}</a>
      {pull && <a href={pull.url}>Pull request #{pull.number}</a>}
    </div>
  );
}

export function SubmissionView({ issue }: { issue: number }): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(useCallback(() => loadShown(site, issue), [site, issue]));
  if (loaded.kind !== 'loaded') {
    return (
      <>
        <h1>Submission</h1>
        <Pending what="submission" loaded={loaded} />
      </>
    );
  }
  const { submission, pull } = loaded.value;
  const { content } = submission;
  return (
    <>
      <h1>{submission.title}</h1>
      <p>
        <StatusBadges submission={submission} pull={pull} withChecks /> #{issue} by @
        {submission.author}. {STATUSES[submissionStatus(submission, pull)].next}
      </p>
      <Actions {...loaded.value} />
      {content.kind === 'broken' && (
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
      <section aria-labelledby="comments">
        <h2 id="comments">Comments</h2>
        <Conversation issue={issue} pull={pull} />
        {pull && (
          <p className="muted">
            Comments on single lines are in <a href={pull.url}>the pull request</a>.
          </p>
        )}
      </section>
      {content.kind === 'proposal' && (
        <ProposalPreview proposal={content.proposal} isMerged={pull?.state === 'merged'} />
      )}
    </>
  );
}
