import { use, useDeferredValue, type ReactNode } from 'react';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { FindingList } from '../ui/finding-list.tsx';
import { ClassPreview } from '../viewer/class-preview.tsx';
import { FindingsContext, useEditorState } from './editor-context.ts';
import { ReviewContext } from './live-review.tsx';

export function tally(findings: readonly Finding[]): string {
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
          <strong>{tally(findings)}</strong>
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

export function LivePreview(): ReactNode {
  // Deferred, also at first: the form matters more.
  const review = useDeferredValue(use(ReviewContext) ?? null, null);
  const active = useEditorState((state) => state.active);
  const reviewed = review?.classes[active];
  return (
    <section className="live-preview" aria-label="Preview">
      <h2 className="class-name">{reviewed?.file.name || 'Preview'}</h2>
      {review && reviewed && (
        <ClassPreview set={review.after} reviewed={reviewed} anchorPrefix="preview-" />
      )}
    </section>
  );
}
