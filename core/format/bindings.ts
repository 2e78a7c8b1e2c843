import { allFields, type DocumentClass } from '../class/model.ts';
import { jsonEqual } from '../json/compare.ts';
import { describeValue } from '../json/describe.ts';
import { isObject, keysOfAll, member, textAt, type Json, type JsonObject } from '../json/value.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { fromTo, unknownEffect, type Classifier, type Impact } from './classifiers.ts';

/** A binding is the constraint that says which terms a term field may hold. */
export const BINDING = 'binding';

export const STRENGTHS = { preferred: 'preferred', required: 'required' } as const;

/** The keys that all of a set's bindings of one kind share, which a new one gets too. */
export interface BindingDefaults {
  /** For a binding that lists no terms. */
  open: JsonObject;
  listed: JsonObject;
}

/** These keys decide which terms are allowed, so they never get a default. */
const OWN_KEYS = ['strength', 'values', 'ontology', 'root_node', 'root', 'source'];

export const BINDING_KEYS = [
  ...OWN_KEYS,
  ...[
    'keyed_by',
    'expansion',
    'node_kind',
    'node_form',
    'vocabulary',
    'term_set',
    'vocabulary_version',
  ],
];

function sharedKeys(bindings: JsonObject[]): JsonObject {
  const isShared = ([key, value]: [string, Json]): boolean =>
    !OWN_KEYS.includes(key) && bindings.every((other) => jsonEqual(member(other, key), value));
  return Object.fromEntries(Object.entries(bindings[0] ?? {}).filter(isShared));
}

export function readBindingDefaults(models: readonly DocumentClass[]): BindingDefaults {
  const bindings = models
    .flatMap((model) => allFields(model.fields))
    .map(({ field }) => member(field.constraints, BINDING))
    .filter(isObject);
  const hasValues = (binding: JsonObject): boolean => Object.hasOwn(binding, 'values');
  return {
    open: sharedKeys(bindings.filter((binding) => !hasValues(binding))),
    listed: sharedKeys(bindings.filter(hasValues)),
  };
}

/**
 * Sets the list of terms. Adding the first term or removing the last also swaps the default keys.
 */
export function withListedTerms(
  binding: JsonObject,
  values: Json[],
  defaults: BindingDefaults | undefined,
): JsonObject {
  const isListed = values.length > 0;
  if (isListed && Object.hasOwn(binding, 'values')) return { ...binding, values };
  const [from, to] = isListed
    ? [defaults?.open, defaults?.listed]
    : [defaults?.listed, defaults?.open];
  const kept = Object.entries(binding).filter(
    ([key, value]) => key !== 'values' && !jsonEqual(member(from, key), value),
  );
  return { ...to, ...(isListed && { values }), ...Object.fromEntries(kept) };
}

/** A term that has no id yet is known by its label. */
function termKey(term: Json): string {
  return textAt(term, 'node') || textAt(term, 'name');
}

export function classifyValues(
  before: Json | undefined,
  after: Json | undefined,
  isEnforced: boolean,
): Impact[] {
  const narrows = isEnforced ? 'tightens' : 'advises';
  if (!Array.isArray(before) || !Array.isArray(after)) {
    // Without its list, a binding falls back on its other keys, which may allow less.
    return [[narrows, after === undefined ? 'no longer lists its terms' : `now lists its terms`]];
  }
  // A staged term that gets its id is neither lost nor gained.
  const names = new Set(after.map((term) => textAt(term, 'name')));
  const minted = new Set(
    before
      .filter((term) => !textAt(term, 'node'))
      .map((term) => textAt(term, 'name'))
      .filter((name) => name !== '' && names.has(name)),
  );
  const missing = (list: Json[], other: Json[]): string[] => {
    const known = new Set(other.map(termKey));
    return list
      .filter((term) => !known.has(termKey(term)) && !minted.has(textAt(term, 'name')))
      .map((term) => textAt(term, 'name') || termKey(term));
  };
  const [lost, gained] = [missing(before, after), missing(after, before)];
  const impacts: Impact[] = [];
  if (lost.length > 0) impacts.push([narrows, `no longer lists ${quoteAll(lost, 10)}`]);
  if (gained.length > 0) impacts.push(['relaxes', `now also lists ${quoteAll(gained, 10)}`]);
  const isPlain = (term: Json): boolean =>
    isObject(term) && Object.keys(term).every((key) => ['node', 'name'].includes(key));
  if (![...before, ...after].every(isPlain))
    impacts.push(['unknown', 'has other changes in its terms']);
  return impacts.length > 0 ? impacts : [['describes', 'has its terms reordered or relabelled']];
}

/** Only a required binding can make a stored document invalid. */
export const classifyBinding: Classifier = (before, after) => {
  const isRequired = (binding: Json | undefined): boolean =>
    textAt(binding, 'strength') !== STRENGTHS.preferred;
  if (after === undefined) return [['relaxes', 'is removed']];
  if (!isObject(after) || (before !== undefined && !isObject(before)))
    return unknownEffect(before, after);
  if (before === undefined) {
    const isKnown = Object.keys(after).every((key) => BINDING_KEYS.includes(key));
    const effect = isRequired(after) ? 'tightens' : isKnown ? 'advises' : 'unknown';
    return [[effect, `is added, with the strength ${describeValue(member(after, 'strength'))}`]];
  }
  return keysOfAll(after, before).flatMap((key): Impact[] => {
    const [from, to] = [member(before, key), member(after, key)];
    if (jsonEqual(from, to)) return [];
    if (key === 'values') return classifyValues(from, to, isRequired(after));
    const message = `has a change: ${quote(key)} ${fromTo(from, to)}`;
    if (key === 'strength') return [[isRequired(after) ? 'tightens' : 'relaxes', message]];
    return [[isRequired(after) || !BINDING_KEYS.includes(key) ? 'unknown' : 'advises', message]];
  });
};
