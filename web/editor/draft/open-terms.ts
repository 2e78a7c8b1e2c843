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

/** The terms that the address names. Someone who searched for an id gets it as the id. */
async function linkedTerms(data: PageData, query: URLSearchParams): Promise<TermOperation[]> {
  const given: { name: string; definition?: string }[] = [];
  // A long list comes after the `#`, where no server limits its length.
  for (const [key, text] of [...query, ...new URLSearchParams(location.hash.slice(1))]) {
    if (key === 'name' && text.trim()) given.push({ name: text.trim() });
    if (key === 'definition') Object.assign(given.at(-1) ?? {}, { definition: text });
  }
  const changed = query.get('change');
  if (given.length === 0 && !changed) return [];
  const { registry, prefixes } = await loadTerms(data);
  const registered = changed && indexOfTerms(registry.terms, prefixes).withName(changed);
  if (registered) return [changeOfTerm(registered)];
  return (given.length > 0 ? given : [{ name: changed ?? '' }]).map(({ name, ...rest }) =>
    newTerm({ ...rest, ...(knownTerm(name, prefixes) ?? { name }) }),
  );
}

function isSame(one: TermOperation, other: TermOperation | undefined): boolean {
  const keyOf = ({ term, base }: TermOperation): string =>
    `${!base} ${nameKey(term.name || term.node)}`;
  return other !== undefined && keyOf(one) === keyOf(other);
}

/** Terms are collected one by one while reading, so they join the unsent ones, if there are any. */
export async function openTerms(
  data: PageData,
  query: URLSearchParams,
  notes: string[],
): Promise<Opened> {
  // The address of a draft that was sent or discarded must not begin its term anew.
  const linked = query.has('draft') ? [] : await linkedTerms(data, query);
  for (const stored of listDrafts(data.site)) {
    if (stored.kind !== 'draft' || stored.draft.issue !== undefined) continue;
    const [part, second] = stored.draft.parts;
    if (part?.kind !== 'term' || second) continue;
    const terms = filledTerms(part);
    for (const one of linked) if (!terms.some((other) => isSame(one, other))) terms.push(one);
    return {
      kind: 'opened',
      draft: { ...stored.draft, parts: [{ ...part, terms }] },
      openPath: [terms.findIndex((one) => isSame(one, linked[0]))],
      slot: { id: stored.id, text: stored.text },
      notes: [
        ...notes,
        'This is the draft of terms that you left here. To start over, discard it under "Drafts".',
      ],
    };
  }
  const opened = fresh(
    { parts: [draftTerms(linked.length > 0 ? linked : undefined)], rationale: '' },
    notes,
  );
  return { ...opened, openPath: [0] };
}
