/** @file What `terms/new/` opens. It loads only there. */
import { knownTerm } from '../../../core/format/curie-in-text.ts';
import { kindNameError } from '../../../core/guide/new-value-kind.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { readNeeds, type Need, type NeededTerm } from '../../../core/terms/needs-address.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { conversionOf } from '../../../core/terms/unit-terms.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { setFor } from '../../site/load-registries.ts';
import { loadSet } from '../../site/load-set.ts';
import { loadTerms, type TermData } from '../../site/load-terms.ts';
import type { PageData } from '../../site/page-data.ts';
import {
  bindingItem,
  findBinding,
  withAdmission,
  withKind,
  withoutBlanks,
} from '../registries/edits.ts';
import { listDrafts } from './draft-storage.ts';
import type { View } from './draft-store.ts';
import { classesOf, nameOf, type DraftNote, type DraftRow, type Item } from './draft.ts';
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

const FILLED_IN =
  'These come from your plan. Check that each definition says what you mean. Where an ontology has a term, open its row and take that id.';

/** Someone who searched for an id gets it as the id. A registered unit only gets its conversion. */
function operationFor(
  { name, node, definition = '', canonical, factor = '' }: NeededTerm,
  { registry, prefixes }: TermData,
): TermOperation {
  const conversion = canonical
    ? { canonical_unit: { node: '', name: canonical }, factor }
    : undefined;
  const registered = conversion && indexOfTerms(registry.terms, prefixes).withName(name);
  if (registered)
    return {
      ...changeOfTerm(registered),
      term: { ...changeOfTerm(registered).term, ...conversion },
    };
  return newTerm({
    definition,
    ...(knownTerm(name, prefixes) ?? { name, node: node ?? '' }),
    ...(conversion ?? conversionOf(name, registry)),
  });
}

async function linkedTerms(
  data: PageData,
  needs: readonly Need[],
  changed: string | null,
): Promise<TermOperation[]> {
  const given = needs.flatMap((need) => ('term' in need ? need.term : []));
  if (given.length === 0 && !changed) return [];
  const terms = await loadTerms(data);
  const registered =
    changed && indexOfTerms(terms.registry.terms, terms.prefixes).withName(changed);
  if (registered) return [changeOfTerm(registered)];
  return (given.length > 0 ? given : [{ name: changed ?? '' }]).map((term) =>
    operationFor(term, terms),
  );
}

/** The items with the admitted values and the value kinds that a plan needs. */
async function withOtherNeeds(
  data: PageData,
  items: readonly Item[],
  needs: readonly Need[],
): Promise<readonly Item[]> {
  if (needs.every((need) => 'term' in need)) return items;
  const set = await setFor(data, (await loadSet(data)).set, ['binding']);
  const all = needs.reduce((next, need) => {
    if (need.kind === 'admission')
      return withAdmission(next, set, {
        variable: need.variable,
        key: need.list,
        name: need.name,
        isAdmitted: true,
      });
    const isWanted =
      need.kind === 'value kind' &&
      !kindNameError(set, need.name) &&
      !classesOf({ items: next }).some((item) => nameOf(item) === need.name);
    return (isWanted && withKind(next, set, need.name, need.unit).items) || next;
  }, items);
  return all === items ? items : withoutBlanks(all);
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
    // Several terms are easier to go through in their grid.
    view: { active: item.root.id, open: linked.length > 1 ? undefined : first?.id },
  };
}

/** Where a waiting draft differs from the plan that joins it. */
function differencesFrom(items: readonly Item[], linked: readonly TermOperation[]): DraftNote[] {
  const own = items.flatMap((item) =>
    item.kind === 'term' ? filledTerms(termsOf(item)).map(operationOf) : [],
  );
  const sameIn = (
    list: readonly TermOperation[],
    wanted: TermOperation,
  ): TermOperation | undefined => list.find((other) => keyOf(other) === keyOf(wanted));
  const others = own.filter((operation) => !sameIn(linked, operation)).map(({ term }) => term.name);
  const redefined = linked.filter((operation) => {
    const { definition } = operation.term;
    return (
      definition !== '' && (sameIn(own, operation)?.term.definition ?? definition) !== definition
    );
  });
  return [
    ...(others.length > 0 && linked.length > 1
      ? [`This draft also holds ${quoteAll(others, 10)}, which the plan does not need.`]
      : []),
    ...redefined.map(({ term }) => ({
      message: `${quote(term.name)} keeps the draft's definition. The plan has this one:`,
      text: term.definition,
    })),
  ];
}

/** Terms and bindings are collected one by one while reading, so they join the unsent ones, if there are any. */
export async function openTerms(
  data: PageData,
  set: SchemaSet,
  query: URLSearchParams,
  notes: string[],
): Promise<Opened> {
  // The address of a draft that was sent or discarded must not begin its term anew.
  const address = query.has('draft') ? new URLSearchParams() : query;
  // A long list comes after the `#`, where no server limits its length.
  const needs = query.has('draft')
    ? []
    : readNeeds([...query, ...new URLSearchParams(location.hash.slice(1))]);
  const [linked, binding] = await Promise.all([
    linkedTerms(data, needs, address.get('change')),
    linkedBinding(data, set, address),
  ]);
  const stored = listDrafts(data.site).find(
    (found) =>
      found.kind === 'draft' && !found.draft.revised && found.draft.items[0]?.kind !== 'class',
  );
  const draft = stored?.kind === 'draft' ? stored.draft : { items: [], rationale: '' };
  const { items: withTerms, view: wanted } = withLinked(draft.items, linked, binding);
  const items = await withOtherNeeds(data, withTerms, needs);
  const view = items.some(({ root }) => root.id === wanted.active) ? wanted : {};
  const advice = needs.some((need) => 'term' in need && need.term.definition) ? [FILLED_IN] : [];
  if (!stored) return { ...fresh({ ...draft, items }, [...notes, ...advice]), view };
  return {
    kind: 'opened',
    draft: items === draft.items ? draft : { ...draft, items },
    view,
    slot: { id: stored.id, text: stored.text },
    notes: [
      ...notes,
      ...advice,
      'This is the draft of terms that you left here. To start over, discard it under "Drafts".',
      ...differencesFrom(draft.items, linked),
    ],
  };
}
