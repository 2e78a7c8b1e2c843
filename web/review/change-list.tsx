import type { ReactNode } from 'react';
import type { Bump } from '../../core/class/version.ts';
import type { ChangeReport, ValueDiff } from '../../core/report/change-report.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';
import { EntryTables } from './entry-tables.tsx';

const TONES: Record<Bump, Tone> = {
  none: 'plain',
  patch: 'plain',
  minor: 'info',
  major: 'warning',
};

export function BumpBadge({ bump }: { bump: Bump }): ReactNode {
  return <Badge tone={TONES[bump]}>{bump}</Badge>;
}

function Diff({ diff }: { diff: ValueDiff }): ReactNode {
  if (diff.kind === 'values') {
    return (
      <code className="value-diff">
        <del>{diff.before}</del> → <ins>{diff.after}</ins>
      </code>
    );
  }
  return (
    <span className="value-diff">
      {diff.parts.map(({ kind, text }, index) =>
        kind === 'same' ? (
          text
        ) : kind === 'added' ? (
          <ins key={index}>{text}</ins>
        ) : (
          <del key={index}>{text}</del>
        ),
      )}
    </span>
  );
}

/** Each change with its old and new value, then the entries that come and go. */
export function ChangeList({
  report: { lines, added, removed },
}: {
  report: ChangeReport;
}): ReactNode {
  return (
    <>
      {lines.length > 0 && (
        <ul className="labelled-list">
          {lines.map(({ bump, message, reason, diff }, index) => (
            <li key={index}>
              <BumpBadge bump={bump} />
              <span>
                <Prose text={message} /> <span className="muted">{reason}</span>
                {diff && <Diff diff={diff} />}
              </span>
            </li>
          ))}
        </ul>
      )}
      <EntryTables rows={added} adjective="New" />
      <EntryTables rows={removed} adjective="Removed" />
    </>
  );
}
