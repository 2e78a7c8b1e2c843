import type { ReactNode } from 'react';
import { applyBump, bumpBetween, type Bump } from '../../../core/class/version.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import type { ClassReview } from '../../../core/proposal/class/review-classes.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { Badge } from '../../ui/badge.tsx';
import { withBump } from '../draft/class-operations.ts';
import { classesOf, type DraftClass } from '../draft/draft.ts';
import { withItem } from '../draft/edits.ts';
import { useEditing } from '../editor-context.ts';

const MEANINGS: [Bump, string][] = [
  ['major', 'Stored documents may become invalid.'],
  ['minor', 'Adds or allows more. Stored documents stay valid.'],
  ['patch', 'Wording, defaults or order only.'],
];

/** `index` counts the draft's classes. */
function VersionChoice({
  index,
  reviewed,
  isNamed,
}: {
  index: number;
  reviewed: ClassReview;
  isNamed: boolean;
}): ReactNode {
  const { store } = useEditing();
  const [before, after, needed] = [modelOf(reviewed.previous), reviewed.model, reviewed.bump];
  if (!before || !after || needed === 'none') return null;

  const choose = (bump: Bump): void => {
    const id = classesOf(store.state.draft)[index]?.root.id ?? '';
    store.write(({ items }) => ({
      items: withItem<DraftClass>(items, id, (edit) => withBump(edit, bump, needed)),
    }));
  };
  return (
    <fieldset className="choice-cards">
      <legend>
        Version{isNamed && ` of ${reviewed.name}`}, now {before.version}
      </legend>
      {MEANINGS.map(([bump, meaning]) => (
        <label key={bump}>
          <input
            type="radio"
            name={`bump-${index}`}
            checked={bumpBetween(before.version, after.version) === bump}
            onChange={() => choose(bump)}
          />
          <span>
            <strong>{bump.toUpperCase()}</strong> {applyBump(before.version, bump)}{' '}
            {bump === needed && <Badge tone="good">needed</Badge>}
          </span>
          <span className="muted">{meaning}</span>
        </label>
      ))}
    </fieldset>
  );
}

/** More than a move's two are a sweep, whose table has the versions. */
const MAX_UNFOLDED = 2;

export function VersionChoices({
  review,
  classes,
}: {
  review: Review;
  classes: readonly ClassReview[];
}): ReactNode {
  const choices = classes.map((reviewed, at) => (
    <VersionChoice
      key={at}
      index={classesIn(review).indexOf(reviewed)}
      reviewed={reviewed}
      isNamed={classes.length > 1}
    />
  ));
  if (classes.length <= MAX_UNFOLDED) return choices;
  return (
    <details>
      <summary>Choose other versions</summary>
      {choices}
    </details>
  );
}
