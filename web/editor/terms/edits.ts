import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TermValues } from '../../../core/terms/term.ts';
import { DraftStore, type EditorState } from '../draft/draft-store.ts';
import type { DraftTerms } from '../draft/draft.ts';
import { draftTerms } from '../draft/term-part.ts';

const NO_TERMS = draftTerms([]);

export function activeTerms({ draft, active }: EditorState): DraftTerms {
  const part = draft.parts[active];
  return part?.kind === 'term' ? part : NO_TERMS;
}

/** Which term's inputs show. A draft's only term is open from the start. */
export function openIndex(state: EditorState): number {
  const { terms } = activeTerms(state);
  const [step] = state.openPath;
  return step === undefined && terms.length === 1 ? 0 : Number(step ?? -1);
}

export function editTerms(
  store: DraftStore,
  changed: Partial<DraftTerms>,
  view: Partial<EditorState> = {},
  group = '',
): void {
  const { draft, active } = store.state;
  if (draft.parts[active]?.kind !== 'term') return;
  const parts = draft.parts.with(active, { ...activeTerms(store.state), ...changed });
  store.edit({ ...view, draft: { ...draft, parts } }, group);
}

export function replaceTerm(
  store: DraftStore,
  index: number,
  operation: TermOperation,
  group?: string,
): void {
  editTerms(store, { terms: activeTerms(store.state).terms.with(index, operation) }, {}, group);
}

/** Keys that are typed into one input are undone together. */
export function editTerm(
  store: DraftStore,
  index: number,
  values: Partial<TermValues>,
  group?: string,
): void {
  const operation = activeTerms(store.state).terms[index];
  if (operation)
    replaceTerm(store, index, { ...operation, term: { ...operation.term, ...values } }, group);
}
