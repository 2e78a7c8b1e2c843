import type { ReactNode } from 'react';
import type { Bump } from '../../core/class/version.ts';
import { classSummary } from '../../core/issue/summary.ts';
import type { ClassReview } from '../../core/review/review.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { capitalise, count } from '../../core/text/wording.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassNames } from './class-link.tsx';

const TONES: Record<Bump, Tone> = {
  none: 'plain',
  patch: 'plain',
  minor: 'info',
  major: 'warning',
};

/** What a proposal does to one class, and to which others. */
export function ChangeList({
  set,
  reviewed,
}: {
  set: SchemaSet;
  reviewed: ClassReview;
}): ReactNode {
  const affected = reviewed.affected.filter((name) => set.classes.has(name));
  return (
    <>
      {reviewed.file.name && (
        <p>
          <Prose text={classSummary(reviewed)} />
        </p>
      )}
      <ul className="labelled-list">
        {reviewed.changes.map(({ bump, message, reason }, index) => (
          <li key={index}>
            <Badge tone={TONES[bump]}>{bump}</Badge>
            <span>
              <Prose text={`${capitalise(message)}.`} /> <span className="muted">{reason}</span>
            </span>
          </li>
        ))}
      </ul>
      {affected.length > 0 && reviewed.changes.length > 0 && (
        <details open={affected.length <= 10}>
          <summary>Inherited by {count(affected.length, 'class', 'classes')}</summary>
          <ClassNames set={set} names={affected} />
        </details>
      )}
    </>
  );
}
