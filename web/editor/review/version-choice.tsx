import type { ReactNode } from 'react';
import { applyBump, bumpBetween, type Bump } from '../../../core/class/version.ts';
import type { ClassReview } from '../../../core/proposal/class/review-classes.ts';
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
export function VersionChoice({
  index,
  reviewed,
}: {
  index: number;
  reviewed: ClassReview;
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
      <legend>Version, now {before.version}</legend>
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
