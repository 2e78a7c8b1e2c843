import type { ReactNode } from 'react';
import { writeIssue, type IssueText } from '../../core/issue/write-issue.ts';
import { repositoryUrl } from '../site/github-links.ts';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { CopyButton } from '../ui/copy.tsx';
import type { Outgoing } from './send-proposal.ts';

/** GitHub takes about 8,000 characters. Its sign-in page escapes the address once more. */
const MAX_URL_LENGTH = 7_000;
const BODY_ID = 'issue-body';

function newIssueUrl(site: Site, text: Partial<IssueText>): string {
  // Without a template the link may land on the chooser, and `labels` gives an outsider a 404.
  const query = new URLSearchParams({ template: 'schema-submission.md', ...text });
  return `${repositoryUrl(site, 'issues', 'new')}?${query.toString()}`;
}

function GitHubLink({
  href,
  children,
}: {
  href: string | undefined;
  children: ReactNode;
}): ReactNode {
  return (
    <a className="button" href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** Submitting on GitHub's own page, which needs no sign-in here. */
export function ManualSubmit({
  outgoing,
  text,
  onCopy,
}: {
  outgoing: Outgoing;
  text: IssueText;
  onCopy: () => void;
}): ReactNode {
  const { site } = useSite();
  const { proposal, review, revised: { issue } = {} } = outgoing;
  const fits = (body: string): boolean =>
    encodeURIComponent(newIssueUrl(site, { ...text, body })).length <= MAX_URL_LENGTH;
  const short = writeIssue(proposal, review, fits);

  if (issue === undefined && fits(short.body)) {
    return (
      <>
        <p>GitHub opens with the issue filled in. Create it there as it is.</p>
        <GitHubLink href={newIssueUrl(site, short)}>Open the filled-in issue</GitHubLink>
      </>
    );
  }
  return (
    <>
      <p>
        {issue === undefined
          ? 'This proposal is too long for a link. Copy its text, open a new issue, and paste the text in place of what is there.'
          : 'Copy the text, open the issue, choose "Edit", and paste the text in place of what is there.'}
      </p>
      <div className="actions">
        <span onClickCapture={onCopy}>
          <CopyButton source={BODY_ID} label="Copy the text" />
        </span>
        {issue === undefined ? (
          <GitHubLink href={newIssueUrl(site, { title: text.title })}>Open a new issue</GitHubLink>
        ) : (
          <GitHubLink href={repositoryUrl(site, 'issues', String(issue))}>
            Open issue #{issue}
          </GitHubLink>
        )}
      </div>
      <details>
        <summary>Show the text</summary>
        <pre id={BODY_ID} onCopy={onCopy}>
          {text.body}
        </pre>
      </details>
    </>
  );
}
