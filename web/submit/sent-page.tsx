import type { ReactNode } from 'react';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { StepTitle } from '../ui/step-title.tsx';
import type { Sent } from './send-proposal.ts';

const TITLES: Record<Sent['kind'], string> = {
  created: 'Submitted for review',
  updated: 'Submission updated',
  unchanged: 'Nothing to update',
  existing: 'Submitted already',
};

export function SentPage({ sent: { kind, number, url } }: { sent: Sent }): ReactNode {
  const { root, site } = useSite();
  return (
    <div className="narrow">
      <StepTitle>{TITLES[kind]}</StepTitle>
      <p>
        {kind === 'unchanged' ? 'The submission has all of this already.' : 'Thank you.'} Your
        proposal is issue #{number}: <a href={url}>{url}</a>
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
