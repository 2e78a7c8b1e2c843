import { use, type ReactNode } from 'react';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { FindingList } from '../ui/finding-list.tsx';
import { FindingsContext } from './editor-context.ts';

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
  const findings = use(FindingsContext);
  return (
    <section className="finding-summary" aria-label="Findings">
      <p role="status">
        {findings.length > 0 ? (
          <strong>{countFindings(findings)}</strong>
        ) : (
          <span className="muted">No findings so far.</span>
        )}
      </p>
      <FindingList
        findings={findings}
        action={(finding) => <JumpButton onClick={() => onJump(finding)} />}
      />
    </section>
  );
}
