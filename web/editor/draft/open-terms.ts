/** @file What `terms/new/` opens. It loads only there. */
import { knownTerm } from '../../../core/format/typed-curie.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { loadTerms } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import { listDrafts } from './draft-storage.ts';
import { withList } from './entry.ts';
import { fresh, type Opened } from './opened.ts';
import {
  draftTerms,
  filledTerms,
  newTerm,
  TERMS,
  changeOfTerm,
  operationOf,
  termEntry,
  termsOf,
} from './term-item.ts';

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

function keyOf({ term, base }: TermOperation): string {
  return `${!base} ${sameNameKey(term.name || term.node)}`;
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
    if (stored.kind !== 'draft' || stored.draft.revised) continue;
    const [item, second] = stored.draft.items;
    if (item?.kind !== 'term' || second) continue;
    const terms = filledTerms(termsOf(item));
    const [first] = linked.map((operation) => {
      const known = terms.find((entry) => keyOf(operationOf(entry)) === keyOf(operation));
      if (!known) terms.push(termEntry(operation));
      return known ?? terms.at(-1);
    });
    return {
      kind: 'opened',
      draft: first
        ? { ...stored.draft, items: [{ ...item, root: withList(item.root, TERMS, terms) }] }
        : stored.draft,
      view: { open: first?.id },
      slot: { id: stored.id, text: stored.text },
      notes: [
        ...notes,
        'This is the draft of terms that you left here. To start over, discard it under "Drafts".',
      ],
    };
  }
  const terms = (linked.length > 0 ? linked : [newTerm()]).map(termEntry);
  return {
    ...fresh({ items: [draftTerms(terms)], rationale: '' }, notes),
    view: { open: terms[0]?.id },
  };
}
