/** @file One run of a merge: what it has to ask, and what it has to tell. */
import type { Side } from '../../../core/changes/merge-values.ts';
import { printJson, COMPACT } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { DraftNote } from '../draft/draft.ts';

export interface Answer<K extends string = string> {
  key: K;
  label: string;
  /** Shown below the label. It is compared with `other`, so that the difference stands out. */
  shown?: { value: Json | undefined; other: Json | undefined };
}

export interface Question<K extends string = string> {
  title: string;
  options: readonly [Answer<K>, ...Answer<K>[]];
}

/** The key of the chosen option, by the question's id. */
export type Answers = ReadonlyMap<string, string>;

/** Whose version a draft is merged with, as the label of that side. */
export const THEIRS = {
  published: 'Use the published one',
  submitted: 'Keep the submitted one',
} as const;

/** A merge is a pure function of its answers. It is run again until it has no open question. */
export class Merge {
  readonly set: SchemaSet;
  /** Those that have no answer yet, by id. */
  readonly questions = new Map<string, Question>();
  readonly notes: DraftNote[] = [];
  readonly #answers: Answers;

  constructor(set: SchemaSet, answers: Answers = new Map()) {
    [this.set, this.#answers] = [set, answers];
  }

  /** Without an answer, the merge goes on with the first option, and its result does not count. */
  ask<K extends string>(question: Question<K>): K {
    const { title, options } = question;
    const id = printJson([title, options.map(({ shown }) => shown?.value ?? null)], COMPACT);
    const chosen = options.find(({ key }) => key === this.#answers.get(id));
    if (!chosen) this.questions.set(id, question);
    return (chosen ?? options[0]).key;
  }

  /** For a place that both sides have changed, each in its own way. */
  choose(
    title: string,
    { current, proposed }: Record<Side, Json | undefined>,
    theirs: string,
  ): Side {
    return this.ask({
      title,
      options: [
        { key: 'proposed', label: 'Keep mine', shown: { value: proposed, other: current } },
        { key: 'current', label: theirs, shown: { value: current, other: proposed } },
      ],
    });
  }
}
