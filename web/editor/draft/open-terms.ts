/** @file What `terms/new/` opens. It loads only there. */
import { knownTerm } from '../../../core/format/typed-curie.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { conversionOf } from '../../../core/terms/unit-terms.ts';
import { setFor } from '../../site/load-registries.ts';
import { loadTerms } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import { bindingItem, findBinding, withoutBlanks } from '../registries/edits.ts';
import { listDrafts } from './draft-storage.ts';
import type { View } from './draft-store.ts';
import { nameOf, type DraftRow, type Item } from './draft.ts';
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
    newTerm({
      ...rest,
      ...(knownTerm(name, prefixes) ?? { name }),
      ...conversionOf(name, registry),
    }),
  );
}

function keyOf({ term, base }: TermOperation): string {
  return `${!base} ${sameNameKey(term.name || term.node)}`;
}

/** The binding that the address names, as a change to the set's if it has one. */
async function linkedBinding(
  data: PageData,
  classes: SchemaSet,
  query: URLSearchParams,
): Promise<DraftRow | undefined> {
  const name = query.get('binding');
  return name ? bindingItem(await setFor(data, classes, ['binding']), name) : undefined;
}

/** The items with those of the address among them, and the view that shows these. */
function withLinked(
  items: readonly Item[],
  linked: readonly TermOperation[],
  binding: DraftRow | undefined,
): { items: readonly Item[]; view: Partial<View> } {
  if (binding) {
    const known = findBinding(items, nameOf(binding));
    return {
      items: known ? items : [...withoutBlanks(items), binding],
      view: { active: (known ?? binding).root.id },
    };
  }
  const own = items.find((item) => item.kind === 'term');
  if (linked.length === 0 && items.length > 0) return { items, view: { active: own?.root.id } };

  const item = own ?? draftTerms([]);
  const terms = filledTerms(termsOf(item));
  const [first] = (linked.length > 0 ? linked : [newTerm()]).map((operation) => {
    const known = terms.find((entry) => keyOf(operationOf(entry)) === keyOf(operation));
    if (!known) terms.push(termEntry(operation));
    return known ?? terms.at(-1);
  });
  const filled = { ...item, root: withList(item.root, TERMS, terms) };
  return {
    items: own ? items.with(items.indexOf(own), filled) : [...items, filled],
    view: { active: item.root.id, open: first?.id },
  };
}

/** Terms and bindings are collected one by one while reading, so they join the unsent ones, if there are any. */
export async function openTerms(
  data: PageData,
  set: SchemaSet,
  query: URLSearchParams,
  notes: string[],
): Promise<Opened> {
  // The address of a draft that was sent or discarded must not begin its term anew.
  const [linked, binding] = query.has('draft')
    ? [[]]
    : await Promise.all([linkedTerms(data, query), linkedBinding(data, set, query)]);
  const stored = listDrafts(data.site).find(
    (found) =>
      found.kind === 'draft' && !found.draft.revised && found.draft.items[0]?.kind !== 'class',
  );
  const draft = stored?.kind === 'draft' ? stored.draft : { items: [], rationale: '' };
  const { items, view } = withLinked(draft.items, linked, binding);
  if (!stored) return { ...fresh({ ...draft, items }, notes), view };
  return {
    kind: 'opened',
    draft: items === draft.items ? draft : { ...draft, items },
    view,
    slot: { id: stored.id, text: stored.text },
    notes: [
      ...notes,
      'This is the draft of terms that you left here. To start over, discard it under "Drafts".',
    ],
  };
}
