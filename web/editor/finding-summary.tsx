import { use, type ReactNode } from 'react';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { FindingList } from '../ui/finding-list.tsx';
import { FindingsContext, ToDoContext } from './editor-context.ts';
import { ReviewContext, IsReviewCurrentContext } from './live-review.tsx';

function countFindings(findings: readonly Finding[]): string {
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  return [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')]
    .filter(Boolean)
    .join(', ');
}

export function JumpButton({ onClick }: { onClick: () => void }): ReactNode {
  return (
    <button type="button" className="link-button" onClick={onClick}>
      Go there
    </button>
  );
}

export function FindingSummary({ onJump }: { onJump: (finding: Finding) => void }): ReactNode {
  const [findings, toDo] = [use(FindingsContext), use(ToDoContext)];
  const action = (finding: Finding): ReactNode => <JumpButton onClick={() => onJump(finding)} />;
  if (!use(ReviewContext)) return null;
  const isCurrent = use(IsReviewCurrentContext);
  return (
    <section className="finding-summary" aria-label="Findings">
      <p role="status">
        {findings.length > 0 && <strong>{countFindings(findings)}</strong>}
        {findings.length + toDo.length === 0 && (
          <span className="muted">{isCurrent ? 'No errors or warnings.' : 'Checking…'}</span>
        )}
      </p>
      <FindingList findings={findings} action={action} />
      {toDo.length > 0 && (
        <details>
          <summary>{count(toDo.length, 'thing')} still to do</summary>
          <FindingList findings={toDo} action={action} />
        </details>
      )}
    </section>
  );
}
