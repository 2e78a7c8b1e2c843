/** @file What `terms/new/` opens. It loads only there. */
import { knownTerm } from '../../../core/format/typed-curie.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { nameKey, readTermValues, rowValues, type Term } from '../../../core/terms/term.ts';
import { loadTerms } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import { listDrafts } from './draft-storage.ts';
import { fresh, type Opened } from './opened.ts';
import { draftTerms, filledTerms, newTerm } from './term-part.ts';

export function changeOfTerm(registered: Term): TermOperation {
  const base = readTermValues(rowValues(registered));
  return { kind: 'term', term: base, base, usedIn: '' };
}

/** The term that the address names. Someone who searched for an id gets it as the id. */
async function linkedTerm(
  data: PageData,
  query: URLSearchParams,
): Promise<TermOperation | undefined> {
  const [name, changed] = [query.get('name')?.trim(), query.get('change')];
  if (!name && !changed) return undefined;
  const { registry, prefixes } = await loadTerms(data);
  const registered = changed && indexOfTerms(registry.terms, prefixes).withName(changed);
  if (registered) return changeOfTerm(registered);
  return newTerm(knownTerm(name ?? '', prefixes) ?? { name: name ?? changed ?? '' });
}

/** Terms are collected one by one while reading, so they join the unsent ones, if there are any. */
export async function openTerms(
  data: PageData,
  query: URLSearchParams,
  notes: string[],
): Promise<Opened> {
  // The address of a draft that was sent or discarded must not begin its term anew.
  const linked = query.has('draft') ? undefined : await linkedTerm(data, query);
  for (const stored of listDrafts(data.site)) {
    if (stored.kind !== 'draft' || stored.draft.issue !== undefined) continue;
    const [part, second] = stored.draft.parts;
    if (part?.kind !== 'term' || second) continue;
    const terms = filledTerms(part);
    const isSame = ({ term, base }: TermOperation): boolean =>
      nameKey(term.name || term.node) === nameKey(linked?.term.name || linked?.term.node || '') &&
      !base === !linked?.base;
    if (linked && !terms.some(isSame)) terms.push(linked);
    return {
      kind: 'opened',
      draft: { ...stored.draft, parts: [{ ...part, terms }] },
      openPath: [terms.findIndex(isSame)],
      slot: { id: stored.id, text: stored.text },
      notes: [
        ...notes,
        'This is the draft of terms that you left here. To start over, discard it under "Drafts".',
      ],
    };
  }
  return fresh({ parts: [draftTerms(linked && [linked])], rationale: '' }, notes);
}
