/** @file The value of a row: its kind, its place in that kind, and what its unit needs. */

import { KNOWN_DIMENSIONS } from '../format/units.ts';
import { ownerOf } from '../profile/profile.ts';
import type { Need } from '../terms/needs-address.ts';
import type { Term } from '../terms/term.ts';
import { isUnit } from '../terms/unit-terms.ts';
import { quote, quoteAll, quoteWhole } from '../text/quote.ts';
import { findKinds, kindNameFor, type KindSearch, type Measure } from './find-kind.ts';
import { unitTerms } from './needs.ts';
import { kindNamed } from './places.ts';
import { lastName, type PlanSubField, type PlanKind, type Planning } from './planning.ts';
import { NO_KIND, unitOf, valuesOfRow, type Recorded } from './recorded.ts';
import { Vocabulary, type BoundVariable } from './vocabulary.ts';

/** The control of a row at which a remark stands. */
export type RemarkPlace = 'unit' | 'about' | 'is' | 'store' | 'term' | 'values' | 'technique';

export interface Remark {
  at: RemarkPlace;
  text: string;
  /** The user has to settle it. */
  isQuestion?: boolean;
}

export function question(at: RemarkPlace, text: string): Remark {
  return { at, text, isQuestion: true };
}

export interface PlannedValue {
  kind?: PlanKind;
  /** Set if no value kind fits: a name for the new one, or empty. */
  newKind?: string;
  /** The name of the unit's term, registered or needed. */
  unit?: string;
  remarks: Remark[];
  needs: Need[];
}

export interface Sources {
  planning: Planning;
  vocabulary: Vocabulary;
}

/** A registered unit that the table does not know, such as `frame`, measures what its canonical one does. */
function searchUnit(
  text: string,
  { planning, vocabulary }: Sources,
): KindSearch<PlanKind> & { registered?: Term } {
  const found = findKinds(text, planning.kinds);
  const term = found.measures.length > 0 ? undefined : vocabulary.lookUp(text).term;
  if (!term?.canonical_unit || !isUnit(term)) return found;
  const { kinds } = findKinds(term.canonical_unit.name, planning.kinds);
  return {
    ...found,
    kinds: found.kinds.length > 0 ? found.kinds : kinds,
    meant: [],
    registered: term,
  };
}

/** The first reading of the unit that the place holds. With no dimensions, the place holds any. */
function measureIn(
  found: KindSearch<PlanKind>,
  dimensions: readonly string[],
): Measure | undefined {
  return found.measures.find(
    ({ dimension }) => dimensions.length === 0 || dimensions.includes(dimension),
  );
}

function unitNeeds(text: string, measure: Measure | undefined, sources: Sources): PlannedValue {
  const { planning, vocabulary } = sources;
  if (measure) {
    const { name, needs } = unitTerms(measure, planning, vocabulary);
    return { unit: name, needs, remarks: [] };
  }
  const { kinds, meant, registered } = searchUnit(text, sources);
  if (meant.length > 0)
    return {
      needs: [],
      remarks: [
        question(
          'unit',
          `Letter case matters in a unit. Did you mean ${meant.map(quote).join(' or ')}?`,
        ),
      ],
    };
  // A word such as `date` names a kind, and no unit.
  if (
    text === '' ||
    registered ||
    kinds.length > 0 ||
    !vocabulary.terms ||
    vocabulary.lookUp(text).term
  )
    return { unit: registered?.name, needs: [], remarks: [] };
  return {
    unit: text,
    needs: [{ kind: 'unit', term: { name: text } }],
    remarks: [
      {
        at: 'unit',
        text: `${quote(text)} is not known here. Give its conversion in the proposal.`,
      },
    ],
  };
}

/** For a row that is no statement: a setting or a condition holds any unit, and a sub-field those of its dimensions. */
export function planNumber(
  row: Recorded,
  subField: PlanSubField | undefined,
  sources: Sources,
): PlannedValue {
  const text = unitOf(row);
  const found = searchUnit(text, sources);
  // A sub-field that holds no quantity is at most a time, or a rate of samples.
  const dimensions =
    subField && subField.dimensions.length === 0
      ? ['seconds', 'hertz']
      : (subField?.dimensions ?? []);
  const measure = measureIn(found, dimensions);
  const isWord =
    text === '' ||
    (found.measures.length === 0 && (found.kinds.length > 0 || found.registered !== undefined));
  if (!subField || measure || isWord) return unitNeeds(text, measure, sources);
  const symbols = subField.dimensions.flatMap(
    (key) => KNOWN_DIMENSIONS.get(key)?.units.at(-1)?.symbol ?? [],
  );
  const advice =
    symbols.length > 0 ? ` It takes units such as ${symbols.map(quote).join(' or ')}.` : '';
  return {
    needs: [],
    remarks: [
      question('unit', `${quote(lastName(subField.path))} does not hold ${quote(text)}.${advice}`),
    ],
  };
}

/** The sub-field that holds the row's number, in a value with several. A sub-field that is named like its unit's kind comes first. */
function subFieldFor(kind: PlanKind, found: KindSearch<PlanKind>): PlanSubField | undefined {
  const holding = kind.subFields.filter(
    ({ dimensions }) => dimensions.length > 0 && measureIn(found, dimensions),
  );
  const own = holding.filter(({ path }) => ownerOf(path) === kind.name);
  return (
    own[0] ?? holding.find(({ path }) => lastName(path) === found.kinds[0]?.name) ?? holding[0]
  );
}

function holds(kind: PlanKind, found: KindSearch<PlanKind>): boolean {
  return found.kinds.includes(kind) || subFieldFor(kind, found) !== undefined;
}

function chooseKind(
  row: Recorded,
  found: KindSearch<PlanKind>,
  bound: BoundVariable,
  term: Term | undefined,
  { planning }: Sources,
): PlanKind | undefined {
  const isUnitless = unitOf(row) === '';
  const boundKind = kindNamed(planning, bound.kind);
  const termUnit = (term?.numberUnit ?? (term?.canonical_unit || undefined))?.name ?? '';
  const candidates = [
    row.shape === 'events' && kindNamed(planning, planning.profile?.places.events),
    kindNamed(planning, row.kind),
    boundKind && (found.measures.length === 0 || holds(boundKind, found)) && boundKind,
    found.kinds[0],
    planning.kinds.find((kind) => subFieldFor(kind, found)),
    isUnitless && findKinds(termUnit, planning.kinds).kinds[0],
    isUnitless && valuesOfRow(row).length > 0 && findKinds('category', planning.kinds).kinds[0],
  ];
  return row.kind === NO_KIND ? undefined : candidates.find((kind) => typeof kind === 'object');
}

/** The other kinds that the unit could mean. A dose has a mass as a sub-field, but is offered only for `mg/kg`, which no simpler kind holds, and not for `g`. */
function otherKinds(kind: PlanKind, found: KindSearch<PlanKind>, { kinds }: Planning): PlanKind[] {
  const isOwnNumber = (subField: PlanSubField | undefined): boolean =>
    subField !== undefined &&
    !kinds.some(({ dimensions }) => dimensions.join() === subField.dimensions.join());
  return kinds.filter(
    (other) =>
      other !== kind && (found.kinds.includes(other) || isOwnNumber(subFieldFor(other, found))),
  );
}

/** No kind holds the unit, or the user has said that none fits. */
function planNewKind(text: string, measure: Measure | undefined, sources: Sources): PlannedValue {
  const { planning, vocabulary } = sources;
  const value = unitNeeds(text, measure, sources);
  const name = measure ? kindNameFor(measure.noun) : '';
  if (!measure || kindNamed(planning, name)) return { ...value, newKind: '' };
  if (!planning.freeKinds.includes(name)) {
    const text = `No value kind holds ${measure.noun}, and the meta-schema has no type ${quote(name)}. A maintainer has to add that type first.`;
    return { ...value, newKind: name, remarks: [question('store', text)] };
  }
  const [first = measure.unit] = KNOWN_DIMENSIONS.get(measure.dimension)?.units ?? [];
  const canonical = unitTerms({ ...measure, unit: first }, planning, vocabulary);
  return {
    ...value,
    newKind: name,
    needs: [...canonical.needs, ...value.needs, { kind: 'value kind', name, unit: canonical.name }],
  };
}

export function planValue(
  row: Recorded,
  bound: BoundVariable,
  term: Term | undefined,
  sources: Sources,
): PlannedValue {
  const text = unitOf(row);
  const found = searchUnit(text, sources);
  const [first] = found.measures;
  const kind = chooseKind(row, found, bound, term, sources);
  if (!kind && (first || row.kind === NO_KIND)) return planNewKind(text, first, sources);
  if (!kind) {
    const asked =
      found.meant.length > 0
        ? unitNeeds(text, undefined, sources).remarks
        : text && !found.registered
          ? [
              question(
                'unit',
                `${quote(text)} is not a unit that is known here. Choose the kind of value.`,
              ),
            ]
          : [];
    return { remarks: asked, needs: [] };
  }
  if (first && !holds(kind, found))
    return {
      kind,
      needs: [],
      remarks: [
        question(
          'unit',
          `${quote(text)} measures ${first.noun}, which ${quote(kind.name)} does not hold. Change the unit or the kind.`,
        ),
      ],
    };

  const subField = found.kinds.includes(kind) ? undefined : subFieldFor(kind, found);
  const dimensions = subField?.dimensions ?? kind.dimensions;
  const measure = measureIn(found, dimensions);
  const takesUnit = dimensions.length > 0 || kind.subFields.length > 0;
  const value = takesUnit ? unitNeeds(text, measure, sources) : { needs: [], remarks: [] };
  const number =
    measure &&
    (subField || dimensions.length > 1) &&
    `${subField?.path ?? kind.name}.${measure.dimension}`;
  const isChosen = row.kind !== '' || row.shape === 'events';
  const others = isChosen ? [] : otherKinds(kind, found, sources.planning);
  const notes: (Remark | false | undefined | '')[] = [
    number && { at: 'store', text: `It goes in ${quoteWhole(number)}.` },
    others.length > 0 && {
      at: 'store',
      text: `${quote(text)} could also be ${quoteAll(others.map(({ name }) => name))}.`,
    },
    kind.needs.length > 0 && {
      at: 'store',
      text: `A ${quote(kind.name)} also points to its ${quoteAll(kind.needs)}.`,
    },
    !takesUnit &&
      text !== '' &&
      found.kinds.length === 0 && {
        at: 'unit',
        text: `A ${quote(kind.name)} has no unit, so ${quote(text)} is not stored.`,
      },
  ];
  return {
    ...value,
    kind,
    remarks: [...value.remarks, ...notes.filter((note) => typeof note === 'object')],
  };
}
