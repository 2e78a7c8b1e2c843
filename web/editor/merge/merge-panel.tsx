import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { wordDiff } from '../../../core/text/word-diff.ts';
import { Prose } from '../../ui/prose.tsx';
import { printNarrow } from '../../viewer/json-value.tsx';
import type { Draft, DraftNote } from '../draft/draft.ts';
import { Merge, type Answers, type Answer } from './merge.ts';

/** The option's value, with the words marked that the other side lacks. */
function MarkedValue({ value, other }: NonNullable<Answer['shown']>): ReactNode {
  if (value === undefined) return '(removed)';
  if (other === undefined) return printNarrow(value);
  return wordDiff(printNarrow(other), printNarrow(value)).map(({ kind, text }, at) =>
    kind === 'added' ? <mark key={at}>{text}</mark> : kind === 'same' && text,
  );
}

interface Props {
  set: SchemaSet;
  run: (merge: Merge) => Draft;
  /** Shown above the questions, if there are any. */
  children?: ReactNode;
  onMerged: (draft: Draft, notes: DraftNote[]) => void;
}

/** Runs a merge, and asks what it cannot decide. With nothing to ask, it shows nothing. */
export function MergePanel({ set, run, children, onMerged }: Props): ReactNode {
  const [answers, setAnswers] = useState<Answers>(new Map());
  const [picked, setPicked] = useState(answers);
  const { draft, merge } = useMemo(() => {
    const attempt = new Merge(set, answers);
    return { draft: run(attempt), merge: attempt };
  }, [set, run, answers]);
  const questions = [...merge.questions];
  const finish = useEffectEvent(onMerged);
  useEffect(() => {
    if (merge.questions.size === 0) finish(draft, merge.notes);
  }, [draft, merge]);
  if (questions.length === 0) return null;

  return (
    <>
      {children}
      <p>Choose what to keep here. All the rest is merged for you.</p>
      {questions.map(([id, { title, options }]) => (
        <fieldset key={id} className="choice-cards">
          <legend>
            <Prose text={title} />
          </legend>
          {options.map(({ key, label, shown }) => (
            <label key={key}>
              <input
                type="radio"
                name={id}
                onChange={() => setPicked(new Map(picked).set(id, key))}
              />
              <strong>{label}</strong>
              <code className="conflict-value">{shown && <MarkedValue {...shown} />}</code>
            </label>
          ))}
        </fieldset>
      ))}
      <button
        type="button"
        className="primary"
        disabled={!questions.every(([id]) => picked.has(id))}
        onClick={() => setAnswers(picked)}
      >
        Continue
      </button>
    </>
  );
}
