import { splitAmount } from '../format/amount.ts';
import type { CuriePrefixes } from '../format/prefixes.ts';
import { findUnit, type Unit } from '../format/units.ts';
import { factOf, valuesOf } from '../set/allowed-terms.ts';
import type { TermBinding } from '../terms/bindings.ts';
import type { TermRegistry } from '../terms/registry.ts';
import { sameNameKey } from '../terms/same-name.ts';
import { isExact, nearestTerms, searchTerms } from '../terms/search.ts';
import { indexOfTerms } from '../terms/term-index.ts';
import type { Term } from '../terms/term.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { findKinds, kindNameFor, splitUnit, type KindSearch } from './find-kind.ts';
import type { Guide, GuideKind } from './guide.ts';

/** @file What to use, and what to propose, for each thing that someone records. */

/** One thing that is recorded, as the user gave it. All but the name may be empty. */
export interface Recorded {
  name: string;
  unit: string;
  /** A value kind that was chosen, or `NO_KIND`. It goes before the unit's. */
  kind: string;
  statement: string;
  definition: string;
}

export const BLANK_ROW: Recorded = { name: '', unit: '', kind: '', statement: '', definition: '' };

/** The user says that none fits. No class can have this name. */
export const NO_KIND = '-';

export interface PlanTerms {
  registry: TermRegistry;
  prefixes: CuriePrefixes;
}

export interface PlanRow {
  row: Recorded;
  /** The name without a unit after it. */
  variable: string;
  /** The registered term for it. */
  term: Term | undefined;
  /** Registered terms that may mean the same. */
  similar: Term[];
  statement: string | undefined;
  kind: GuideKind | undefined;
  /** Set if no value kind fits: a name for the new one, or empty. */
  newKind: string | undefined;
  /** What the user has to settle. */
  questions: string[];
  notes: string[];
}

/** An obsolete term stands for its replacement. */
function registeredAs(
  name: string,
  { registry, prefixes }: PlanTerms,
): { term?: Term; notes: string[] } {
  const hit = searchTerms(registry.terms, name, prefixes).find(isExact);
  if (!hit) return { notes: [] };
  const { term } = hit;
  if (term.obsolete === false)
    return {
      term,
      notes: hit.match === 'name' ? [] : [`${quote(name)} is registered as ${quote(term.name)}.`],
    };
  const successor = indexOfTerms(registry.terms, prefixes).withNode(term.obsolete);
  const advice = successor
    ? `, and ${quote(successor.name)} replaces it`
    : '. Ask a maintainer what to use';
  return { term: successor ?? term, notes: [`${quote(term.name)} is obsolete${advice}.`] };
}

function unitRemarks(
  text: string,
  found: KindSearch,
  kind: GuideKind | undefined,
  isChosen: boolean,
): Pick<PlanRow, 'questions' | 'notes'> {
  const others = found.kinds.filter((one) => one !== kind).map(({ name }) => name);
  const [questions, notes]: [string[], string[]] = [[], []];
  if (kind && found.unit && !found.kinds.includes(kind))
    questions.push(
      `${quote(text)} measures ${found.noun}, which ${quote(kind.name)} does not hold. Change the unit or the kind.`,
    );
  else if (kind && !isChosen && others.length > 0)
    notes.push(`${quote(text)} could also be ${quoteAll(others)}. If so, choose that kind.`);
  else if (!kind && !isChosen && !found.unit)
    questions.push(
      found.meant.length > 0
        ? `Letter case matters in a unit: write ${found.meant.map(quote).join(' or ')}.`
        : text
          ? `${quote(text)} is not a unit that is known here. Choose the kind of value.`
          : 'Give a unit, or choose the kind of value.',
    );
  return { questions, notes };
}

function valueNotes(
  kind: GuideKind,
  binding: TermBinding | undefined,
  unit: Unit | undefined,
  terms: PlanTerms | undefined,
): string[] {
  const listed = binding ? valuesOf(binding).map(({ name }) => name) : [];
  const isUnregistered =
    terms &&
    unit &&
    kind.units.length > 0 &&
    !terms.registry.terms.some(({ name }) => findUnit(name, [unit]));
  return [
    listed.length > 0 && `Its values can be ${quoteAll(listed, 10)}.`,
    binding?.root && `Its values lie under ${quote(binding.root)}.`,
    kind.holds === 'term' &&
      terms &&
      listed.length === 0 &&
      'Each of its values is a term too, and has to be registered.',
    isUnregistered &&
      `The unit ${quote(unit.name)} is not a registered term. Convert to ${quote(kind.units[0] ?? '')}, or propose the unit too.`,
    kind.needs.length > 0 && `Such a value also needs ${quoteAll(kind.needs)}.`,
  ].filter((note): note is string => Boolean(note));
}

export function planRow(row: Recorded, guide: Guide, terms: PlanTerms | undefined): PlanRow {
  const [variable, ownUnit] = splitUnit(row.name);
  const { term, notes } =
    terms && variable ? registeredAs(variable, terms) : { term: undefined, notes: [] };
  const bindings = guide.bindings.filter(
    (one) => sameNameKey(one.term.name) === sameNameKey(term?.name ?? variable),
  );
  const binding = bindings.find((one) => factOf(one, 'class') || factOf(one, 'value_kind'));
  const [boundStatement, boundKind] = ['class', 'value_kind'].map((key) =>
    binding ? factOf(binding, key) : '',
  );
  const kindNamed = (name = ''): GuideKind | undefined =>
    guide.kinds.find((one) => one.name === name);
  const statementNamed = (name = ''): string | undefined =>
    guide.statements.find((one) => one.name === name)?.name;

  const unitText = splitAmount(row.unit)[1] || row.unit.trim() || ownUnit;
  const found = findKinds(unitText, guide.kinds);
  const termUnit = unitText
    ? undefined
    : (term?.numberUnit ?? (term?.canonical_unit || undefined))?.name;
  const isRefused = row.kind === NO_KIND;
  const kind = isRefused
    ? undefined
    : (kindNamed(row.kind) ??
      found.kinds[0] ??
      kindNamed(boundKind) ??
      findKinds(termUnit ?? '', guide.kinds).kinds[0]);
  const only = guide.statements.length === 1 ? guide.statements[0]?.name : undefined;
  const statement = statementNamed(row.statement) ?? statementNamed(boundStatement) ?? only;
  const remarks = unitRemarks(
    unitText,
    found,
    kind,
    isRefused || kindNamed(row.kind) !== undefined,
  );
  const lacksKind = !kind && found.noun !== undefined && found.kinds.length === 0;
  const clashes = [
    [boundStatement, statement],
    [boundKind, kind?.name],
  ].flatMap(([bound, chosen]) =>
    bound && chosen && bound !== chosen
      ? `The set has ${quote(term?.name ?? variable)} with ${quote(bound)}, and not with ${quote(chosen)}.`
      : [],
  );
  return {
    row,
    variable,
    term,
    // A unit that shares a word with the name, as `time` does with `lick time`, is not what is meant.
    similar: (terms && variable && !term
      ? nearestTerms(terms.registry.terms, variable)
      : []
    ).flatMap((one) => (one.isNear || !one.term.canonical_unit ? one.term : [])),
    statement,
    kind,
    newKind: lacksKind ? kindNameFor(found.noun ?? '') : isRefused ? '' : undefined,
    questions: [
      ...(variable ? [] : ['Give it a name.']),
      ...remarks.questions,
      ...clashes,
      ...(statement ? [] : ['Choose the kind of statement.']),
    ],
    notes: [
      ...notes,
      ...(lacksKind
        ? [`${quote(unitText)} measures ${found.noun}, and the set has no value kind for that.`]
        : []),
      ...remarks.notes,
      ...(kind ? valueNotes(kind, binding, found.unit, terms) : []),
    ],
  };
}

export function isBlank({ name, unit, kind }: Recorded): boolean {
  return name.trim() + unit.trim() + kind === '';
}

/** Each name once, since two rows can share a variable. */
export function missingTerms(plan: readonly PlanRow[]): { name: string; definition: string }[] {
  const missing = plan.filter(({ term, variable }) => variable && !term);
  return missing
    .filter(
      (one, at) =>
        missing.findIndex(({ variable }) => sameNameKey(variable) === sameNameKey(one.variable)) ===
        at,
    )
    .map(({ variable, row }) => ({ name: variable, definition: row.definition }));
}
