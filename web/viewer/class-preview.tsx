import { memo, type ReactNode } from 'react';
import type { ClassReview } from '../../core/proposal/class/review-classes.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { ChangesContext } from './change-marks.tsx';
import { ClassFacts } from './class-facts.tsx';
import { ClassMembers } from './class-members.tsx';

interface Props {
  /** The set as it would be. */
  set: SchemaSet;
  reviewed: ClassReview;
  anchorPrefix: string;
}

/** A proposed class as its page would show it, with its changes marked. */
export const ClassPreview = memo(function ClassPreview({
  set,
  reviewed,
  anchorPrefix,
}: Props): ReactNode {
  const { model, changes } = reviewed;
  if (!model) return null;
  return (
    <ChangesContext value={changes}>
      <ClassFacts
        set={set}
        model={model}
        folder={set.format.folders.follows ? '' : reviewed.folder.name}
      />
      <ClassMembers set={set} model={model} anchorPrefix={anchorPrefix} />
    </ChangesContext>
  );
});
