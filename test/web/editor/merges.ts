/** @file The parts of the tests of merges. */
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import type { Draft, Item } from '../../../web/editor/draft/draft.ts';
import { toItems, toOperations, baseTextsOf } from '../../../web/editor/draft/to-proposal.ts';
import { Merge } from '../../../web/editor/merge/merge.ts';

/** As the editor opens a submission that holds these items. An issue keeps no ids. */
export function submission(set: SchemaSet, sent: readonly Item[], rationale = ''): Draft {
  const items = toItems(toOperations(sent, set.format), set, baseTextsOf(sent));
  return { items, rationale, revised: { issue: 1, rationale, items } };
}

/** Answers the merge's questions in turn, and fails if there are more or fewer. */
export function merged(set: SchemaSet, run: (merge: Merge) => Draft, ...keys: string[]) {
  const [answers, asked] = [new Map<string, string>(), [] as string[]];
  for (;;) {
    const merge = new Merge(set, answers);
    const draft = run(merge);
    const [next] = merge.questions;
    if (!next && asked.length === keys.length) return { draft, asked, notes: merge.notes };
    const key = keys[asked.length];
    if (!next || !next[1].options.some((option) => option.key === key))
      throw new Error(`Expected a question with the answer ${key}, and got: ${next?.[1].title}`);
    answers.set(next[0], key!);
    asked.push(next[1].title);
  }
}
