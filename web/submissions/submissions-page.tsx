import type { ReactNode } from 'react';
import { useSite } from '../site/site-context.ts';
import { SubmissionList } from './submission-list.tsx';
import { SubmissionView } from './submission-view.tsx';
import './submissions.css';

export default function SubmissionsPage(): ReactNode {
  const { site } = useSite();
  const issue = new URLSearchParams(location.search).get('issue');
  if (!site.repository) {
    return (
      <div className="narrow">
        <h1>Submissions</h1>
        <p>This site was built without a GitHub repository, so it has no submissions.</p>
      </div>
    );
  }
  return (
    <div className="submissions">
      {issue === null ? <SubmissionList /> : <SubmissionView issue={Number(issue)} />}
    </div>
  );
}
