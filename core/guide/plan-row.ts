/** @file What to use, and what to propose, for one row of a plan. */

import { isKnownUnit } from '../format/units.ts';
import { UNITS, VALUES } from '../terms/bindings.ts';
import { isSameName } from '../terms/same-name.ts';
import type { Term } from '../terms/term.ts';
import { quote, quoteAll, quoteWhole } from '../text/quote.ts';
import { termNeeds } from './needs.ts';
import { entityFields, hasPlace, subFieldsFor } from './places.ts';
import {
  planNumber,
  planValue,
  question,
  type PlannedValue,
  type Remark,
  type RemarkPlace,
  type Sources,
} from './plan-value.ts';
import { headingOf, roleOf, unitOf, valuesOfRow, type Recorded, type RowRole } from './recorded.ts';
import type { Suggested } from './suggest.ts';
import type { BoundVariable } from './vocabulary.ts';

export interface PlanRow extends Suggested, PlannedValue {
  role: RowRole;
  /** Only a statement has one. It may come from a binding. */
  statement?: string;
  parent?: PlanRow;
  /** The name of its variable, setting or condition. Empty for a row that needs none. */
  termName: string;
  /** The registered term of that name. */
  term?: Term;
  similar: Term[];
  /** Whether each of its values is a term. */
  hasValues: boolean;
  /** Whether it names a technique, or has settings that would belong to one. */
  hasTechnique: boolean;
  /** Whether a choice is still to be made, or a question to be settled. */
  isOpen: boolean;
}

type Outcome = PlannedValue & Partial<PlanRow>;

function joined(...outcomes: Outcome[]): Outcome {
  return Object.assign({}, ...outcomes, {
    remarks: outcomes.flatMap(({ remarks }) => remarks),
    needs: outcomes.flatMap(({ needs }) => needs),
  }) as Outcome;
}

function remarks(...given: (Remark | false | undefined | '')[]): Outcome {
  return { needs: [], remarks: given.filter((remark) => typeof remark === 'object') };
}

/** An abbreviation, a number or an id's word tells of one lab's column. */
const LIKE_A_HEADING = /\b\p{Lu}{2,}\b|\b\d+\b|\b(id|no)$/u;

function planTerm({ row, leftOut }: Suggested, { planning, vocabulary }: Sources): Outcome {
  const termName = row.term.trim() || headingOf(row);
  const { term, note, similar } = vocabulary.lookUp(termName);
  // A description from a data dictionary is that of the column, and not of a more general term.
  const needs = termNeeds(termName, row.term.trim() ? '' : row.definition, planning, vocabulary);
  const isUsual = needs.some(
    (need) => 'term' in need && (need.term.definition || need.term.node) && !row.definition,
  );
  return joined(
    { termName, term, similar: isUsual ? [] : similar, needs, remarks: [] },
    remarks(
      termName === '' && question('term', 'Give it a name.'),
      note && { at: 'term', text: note },
      leftOut && {
        at: 'term',
        text: `The term leaves out ${quote(leftOut)}. If no other row says that, add it as a condition.`,
      },
      planning.profile &&
        needs.length > 0 &&
        LIKE_A_HEADING.test(termName) && {
          at: 'term',
          text: `${quote(termName)} reads as a column's heading. Give the general term, without what other rows say.`,
        },
    ),
  );
}

/** The names that a closed list of the variable lacks. */
function admissions(
  variable: string,
  list: string,
  names: readonly string[],
  bound: BoundVariable,
  { vocabulary }: Sources,
): Outcome {
  const listed = bound.lists.get(list);
  const missing = names
    .map((name) => vocabulary.lookUp(name).term?.name ?? name)
    .filter((name) => listed && !listed.some((term) => isSameName(term.name, name)));
  const text = `${quote(variable)} admits only ${quoteAll(
    (listed ?? []).map(({ name }) => name),
    6,
  )}.`;
  const isSaid = listed && (missing.length > 0 || (list === VALUES && names.length === 0));
  return {
    needs: missing.map((name) => ({ kind: 'admission', variable, list, name })),
    remarks: isSaid ? [{ at: list === VALUES ? 'values' : 'unit', text }] : [],
  };
}

function planValues(
  row: Recorded,
  takesTerms: boolean,
  { planning, vocabulary }: Sources,
): Outcome {
  const values = valuesOfRow(row);
  if (!takesTerms)
    return remarks(
      values.length > 0 && {
        at: 'values',
        text: 'Only a category has terms as its values, so these are not proposed.',
      },
    );
  const codes = values.filter(
    (value) => !/\p{L}{2}/u.test(value) && !vocabulary.lookUp(value).term,
  );
  const named = values.filter((value) => !codes.includes(value));
  return joined(
    {
      hasValues: true,
      remarks: [],
      needs: named.flatMap((value) => termNeeds(value, '', planning, vocabulary)),
    },
    remarks(
      codes.length > 0 && question('values', `A term is no code. Write out ${quoteAll(codes, 5)}.`),
      values.length === 0 &&
        vocabulary.terms && { at: 'values', text: 'Each value needs a term too. List yours.' },
      ...named.map((value): Remark | undefined => {
        const { note } = vocabulary.lookUp(value);
        return note ? { at: 'values', text: note } : undefined;
      }),
    ),
  );
}

function planStatement(suggested: Suggested, hasSettings: boolean, sources: Sources): Outcome {
  const [{ row }, { planning, vocabulary }] = [suggested, sources];
  const named = planTerm(suggested, sources);
  const variable = named.term?.name ?? named.termName ?? '';
  const { statements: bindable } = vocabulary.bound(variable);
  const allowed = planning.statements.filter(
    ({ lineage }) => bindable.length === 0 || bindable.some((name) => lineage.includes(name)),
  );
  const chosen =
    planning.statements.find(({ name }) => name === row.statement) ??
    (allowed.length === 1 ? allowed[0] : undefined);
  const bound = vocabulary.bound(variable, chosen?.name);
  const value = planValue(row, bound, named.term, sources);
  const { kind } = value;
  const { entities = {}, places = {}, lastingStatement } = planning.profile ?? {};
  const type = entities[row.about]?.type;
  // A value such as a dose names its substances by terms, although it is no category.
  const namesSubstances = kind !== undefined && kind.needs.length > 0 && kind.subFields.length > 0;
  const hasValues =
    kind?.holds === 'term' || (namesSubstances && (row.values !== '' || row.term === ''));
  const clash = (at: RemarkPlace, known: readonly string[], own: string): Remark =>
    question(
      at,
      `The set has ${quote(variable)} with ${known.map(quote).join(' or ')}, and not with ${quote(own)}.`,
    );
  const takesTechnique = hasPlace(planning, chosen?.name ?? '', kind, places.technique ?? '');
  const technique = takesTechnique ? row.technique.trim() : '';

  return joined(
    {
      ...named,
      statement: chosen?.name,
      isOpen: !chosen || (!kind && value.newKind === undefined),
    },
    value,
    admissions(variable, UNITS, value.unit ? [value.unit] : [], bound, sources),
    planValues(row, hasValues, sources),
    admissions(variable, VALUES, hasValues ? valuesOfRow(row) : [], bound, sources),
    {
      hasTechnique: takesTechnique && (row.technique !== '' || hasSettings),
      remarks: [],
      needs: termNeeds(technique, '', planning, vocabulary),
    },
    remarks(
      chosen && !allowed.includes(chosen) && clash('is', bindable, chosen.name),
      !chosen &&
        bindable.length > 0 &&
        question('is', `The set has ${quote(variable)} with ${bindable.map(quote).join(' or ')}.`),
      kind &&
        bound.kind !== '' &&
        bound.kind !== kind.name &&
        clash('store', [bound.kind], kind.name),
      type &&
        bound.entityType !== '' &&
        !isSameName(type, bound.entityType) &&
        clash('about', [bound.entityType], type),
      bound.root && {
        at: 'values',
        text: `Its values lie under ${quote(bound.root)}, so each needs its id.`,
      },
      row.shape !== '' &&
        chosen !== undefined &&
        chosen.name === lastingStatement &&
        question('is', 'A lasting fact has no time, so it is no series and has no events.'),
      chosen?.takesInputs && {
        at: 'is',
        text: 'It names the statements that it is computed from, so those have to be stored too.',
      },
      row.shape === 'series' &&
        places.series && {
          at: 'store',
          text: `The numbers of a series go in a ${quote(places.series)}.`,
        },
      row.shape === 'events' && {
        at: 'store',
        text: 'One statement holds the times of all events.',
      },
    ),
  );
}

function planChild(suggested: Suggested, parent: PlanRow | undefined, sources: Sources): Outcome {
  const [{ row }, { planning }] = [suggested, sources];
  const role = roleOf(row);
  const { statement = '', kind } = parent ?? {};
  if (role === 'part') {
    const subField = subFieldsFor(planning, statement, kind).find(({ path }) => path === row.field);
    return joined(
      { ...planNumber(row, subField, sources), isOpen: !parent || !subField },
      planValues(row, false, sources),
    );
  }
  const place = planning.profile?.places[role === 'setting' ? 'setting' : 'condition'] ?? '';
  const lacksPlace = statement !== '' && !hasPlace(planning, statement, kind, place);
  return joined(
    { ...planTerm(suggested, sources), isOpen: !parent },
    planNumber(row, undefined, sources),
    planValues(row, unitOf(row) === '', sources),
    remarks(
      lacksPlace
        ? question(
            'is',
            `${quote(statement)} has no ${role}s. Choose another row, or what else this is.`,
          )
        : { at: 'is', text: `A ${role} goes in ${quoteWhole(place)}.` },
    ),
  );
}

function planField({ row }: Suggested, sources: Sources): Outcome {
  const { profile } = sources.planning;
  const hasUnit = isKnownUnit(unitOf(row));
  return {
    ...remarks(
      hasUnit &&
        question('unit', 'A field of an entity has no unit. What is measured is a statement.'),
    ),
    isOpen: !profile || !entityFields(profile).includes(row.field),
  };
}

/** `parent` is the planned statement that the row belongs to. */
export function planRow(
  suggested: Suggested,
  { parent, hasSettings = false }: { parent?: PlanRow; hasSettings?: boolean },
  sources: Sources,
): PlanRow {
  const role = sources.planning.profile ? roleOf(suggested.row) : 'statement';
  const outcome =
    role === 'statement'
      ? planStatement(suggested, hasSettings, sources)
      : role === 'field'
        ? planField(suggested, sources)
        : planChild(suggested, parent, sources);
  const [entered, unit] = [suggested.row.unit.trim(), unitOf(suggested.row)];
  if (entered !== unit)
    outcome.remarks.unshift({
      at: 'unit',
      text: entered
        ? `Read as ${quote(unit)}, without the number.`
        : `${quote(unit)}, from the name.`,
    });
  const isOpen = outcome.isOpen === true || outcome.remarks.some(({ isQuestion }) => isQuestion);
  return {
    ...suggested,
    role,
    parent,
    termName: '',
    similar: [],
    hasValues: false,
    hasTechnique: false,
    ...outcome,
    isOpen,
  };
}
