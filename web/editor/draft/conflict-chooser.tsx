import { useState, type ReactNode } from 'react';
import type { Conflict } from '../../../core/changes/merge-classes.ts';
import type { Side } from '../../../core/changes/merge-values.ts';
import { wordDiff } from '../../../core/text/word-diff.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { Prose } from '../../ui/prose.tsx';
import { printNarrow } from '../../viewer/json-value.tsx';
import type { Choices, Rebased } from './rebase.ts';

interface Props {
  conflicts: Rebased['conflicts'];
  /** The label for the side that is not the draft's. */
  otherSide: string;
  onChosen: (choices: Choices) => void;
}

/** One side's value, with the words marked that the other side lacks. */
function MarkedValue({
  conflict: { current, proposed },
  side,
}: {
  conflict: Conflict;
  side: Side;
}): ReactNode {
  const [own, other] = side === 'current' ? [current, proposed] : [proposed, current];
  if (own === undefined) return '(removed)';
  if (other === undefined) return printNarrow(own);
  return wordDiff(printNarrow(other), printNarrow(own)).map(({ kind, text }, at) =>
    kind === 'added' ? <mark key={at}>{text}</mark> : kind === 'same' && text,
  );
}

export function ConflictChooser({ conflicts, otherSide, onChosen }: Props): ReactNode {
  const sides: [Side, string][] = [
    ['proposed', 'Keep mine'],
    ['current', otherSide],
  ];
  const [choices, setChoices] = useState<Choices>(new Map());
  const choose = (className: string, id: string, side: Side): void =>
    setChoices(new Map(choices).set(className, new Map(choices.get(className)).set(id, side)));
  const isComplete = conflicts.every(({ className, id }) => choices.get(className)?.has(id));
  return (
    <>
      {conflicts.map((conflict, index) => (
        <fieldset key={index} className="choice-cards">
          <legend>
            {conflict.className}: <Prose text={capitalise(conflict.place)} />
          </legend>
          {sides.map(([side, label]) => {
            return (
              <label key={side}>
                <input
                  type="radio"
                  name={`conflict-${index}`}
                  onChange={() => choose(conflict.className, conflict.id, side)}
                />
                <strong>{label}</strong>
                <code className="conflict-value">
                  <MarkedValue conflict={conflict} side={side} />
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
    </>
  );
}
