import type { ReactNode } from 'react';
import { classSummary } from '../../core/issue/summary.ts';
import { changeReport } from '../../core/report/change-report.ts';
import { classSettings } from '../../core/report/entry-rows.ts';
import type { ClassReview } from '../../core/review/review.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { Prose } from '../ui/prose.tsx';
import { ClassNames } from '../viewer/class-link.tsx';
import { ChangeList } from './change-list.tsx';

const MAX_UNFOLDED = 10;

function Related({
  set,
  verb,
  names,
}: {
  set: SchemaSet;
  verb: string;
  names: string[];
}): ReactNode {
  const published = names.filter((name) => set.classes.has(name));
  if (published.length === 0) return null;
  return (
    <details open={published.length <= MAX_UNFOLDED}>
      <summary>
        {verb} by {count(published.length, 'class', 'classes')}
      </summary>
      <ClassNames set={set} names={published} />
    </details>
  );
}

/** What a proposal does to one class, and to which others. */
export function ClassChanges({
  set,
  reviewed,
}: {
  set: SchemaSet;
  reviewed: ClassReview;
}): ReactNode {
  const { model, changes, file, affected, referrers } = reviewed;
  if (!model) return null;
  const before = modelOf(reviewed.previous);
  const settings = before ? [] : classSettings(set.format, model);
  return (
    <>
      {file.name && (
        <p>
          <Prose text={classSummary(reviewed)} />
        </p>
      )}
      <ChangeList report={changeReport(set.format, before, model, changes)} />
      {settings.length > 0 && <p>It also sets {settings.join('; ')}.</p>}
      {changes.length > 0 && <Related set={set} verb="Inherited" names={affected} />}
      <Related set={set} verb="Referred to" names={referrers} />
    </>
  );
}
