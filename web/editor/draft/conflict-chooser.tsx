import { useState, type ReactNode } from 'react';
import type { Side } from '../../../core/changes/merge-classes.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { Prose } from '../../ui/prose.tsx';
import { printNarrow } from '../../viewer/json-value.tsx';
import type { Choices, Rebased } from './rebase.ts';

const SIDES: [Side, string][] = [
  ['proposed', 'Keep mine'],
  ['current', 'Use the published one'],
];

interface Props {
  conflicts: Rebased['conflicts'];
  onChosen: (choices: Choices) => void;
}

export function ConflictChooser({ conflicts, onChosen }: Props): ReactNode {
  const [choices, setChoices] = useState<Choices>(new Map());
  const choose = (className: string, place: string, side: Side): void =>
    setChoices(new Map(choices).set(className, new Map(choices.get(className)).set(place, side)));
  const isComplete = conflicts.every(({ className, place }) => choices.get(className)?.has(place));
  return (
    <div className="narrow">
      <h1>The class has changed</h1>
      <p>
        Someone changed the same things as your draft. Choose what to keep; all other changes are
        merged for you.
      </p>
      {conflicts.map((conflict, index) => (
        <fieldset key={index} className="choice-cards">
          <legend>
            {conflict.className}: <Prose text={capitalise(conflict.place)} />
          </legend>
          {SIDES.map(([side, label]) => {
            const value = conflict[side];
            return (
              <label key={side}>
                <input
                  type="radio"
                  name={`conflict-${index}`}
                  onChange={() => choose(conflict.className, conflict.place, side)}
                />
                <strong>{label}</strong>
                <code className="conflict-value">
                  {value === undefined ? '(removed)' : printNarrow(value)}
                </code>
              </label>
            );
          })}
        </fieldset>
      ))}
      <button
        type="button"
        className="primary"
        disabled={!isComplete}
        onClick={() => onChosen(choices)}
      >
        Continue
      </button>
    </div>
  );
}
