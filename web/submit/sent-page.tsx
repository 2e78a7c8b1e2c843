import type { ReactNode } from 'react';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { StepTitle } from '../ui/step-title.tsx';
import type { Sent } from './send-proposal.ts';

export function SentPage({ sent: { kind, number, url } }: { sent: Sent }): ReactNode {
  const { root, site } = useSite();
  return (
    <div className="narrow">
      <StepTitle>{kind === 'created' ? 'Submitted for review' : 'Submission updated'}</StepTitle>
      <p>
        Thank you. Your proposal is issue #{number}: <a href={url}>{url}</a>
      </p>
      <p>
        A maintainer reads it and approves it, which opens a pull request. Once that is merged, the
        change appears on this site. GitHub notifies you of every comment.
      </p>
      <div className="actions">
        <a className="button primary" href={url} target="_blank" rel="noreferrer">
          View on GitHub
        </a>
        <a className="button" href={root + routes.submissions(number)}>
          Follow it here
        </a>
        {site.hasTerms && (
          <a className="button" href={root + routes.newTerm()}>
            Propose more terms
          </a>
        )}
        <a className="button" href={root + routes.new()}>
          Start another class
        </a>
      </div>
    </div>
  );
}
