/** @file A plan as a table that can be read by people, and pasted back. */
import Papa from 'papaparse';
import { quoteAll } from '../text/quote.ts';
import { distinctNeeds, labelOfNeed } from './needs.ts';
import type { PlanRow } from './plan-row.ts';
import { PLAN_HEADINGS, RECORDED_ROLES } from './plan-table.ts';
import type { ExperimentPlan } from './plan.ts';
import { isDecided } from './recorded.ts';

/** A spreadsheet would run a cell that starts like a formula, so it is written after an apostrophe. */
const FORMULA = /^[=+\-@\t\r]/;

function toDo({ isOpen, isSuggested, remarks, needs, newKind }: PlanRow): string {
  const questions = remarks.flatMap(({ text, isQuestion }) => (isQuestion ? text : []));
  return [
    isSuggested && 'Accept or change what is suggested.',
    ...questions,
    isOpen && questions.length === 0 && 'Make the choice that is open.',
    newKind === '' && 'Propose a new value kind.',
    needs.length > 0 && `Propose ${quoteAll(distinctNeeds(needs).map(labelOfNeed))}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Programs may read the first ten columns by their places, so further ones go after them. */
function cellsOf(planned: PlanRow, classUrl: (name: string) => string): Record<string, string> {
  const { row, given, isSuggested, statement, kind, term, termName, parent, remarks } = planned;
  // A suggestion must not come back as a choice.
  const isChosen = !isSuggested || (given !== undefined && isDecided(given));
  const own = given ?? row;
  const about = [
    row.about,
    row.is,
    statement,
    kind?.name,
    row.shape,
    row.field,
    parent && `of ${parent.row.name}`,
    termName,
  ];
  return {
    [RECORDED_ROLES.name]: row.name,
    [RECORDED_ROLES.units]: row.unit,
    [RECORDED_ROLES.documentation]: row.definition,
    [PLAN_HEADINGS.statement]: isChosen ? (statement ?? '') : '',
    [PLAN_HEADINGS.kind]: (isChosen && kind?.name) || own.kind,
    Term: term ? 'registered' : termName && 'not registered',
    'Term id': term?.node ?? '',
    'To do': toDo(planned),
    Remarks: [
      ...(isSuggested ? [`Suggested: ${about.filter(Boolean).join(', ')}.`] : []),
      ...remarks.flatMap(({ text, isQuestion }) => (isQuestion ? [] : text)),
    ].join(' '),
    Pages: [statement ?? [], kind?.name ?? []].flat().map(classUrl).join(' '),
    [PLAN_HEADINGS.about]: own.about,
    [PLAN_HEADINGS.is]: own.is,
    [PLAN_HEADINGS.shape]: own.shape,
    [PLAN_HEADINGS.field]: own.field,
    [PLAN_HEADINGS.of]: isChosen ? (parent?.row.name ?? '') : '',
    [PLAN_HEADINGS.term]: own.term,
    [RECORDED_ROLES.choices]: row.values,
    [PLAN_HEADINGS.technique]: own.technique,
  };
}

/** A row that is only suggested whole is left out. It is suggested again from those that belong to it. */
export function planCsv({ rows }: ExperimentPlan, classUrl: (name: string) => string): string {
  const data = rows.filter(({ given }) => given).map((planned) => cellsOf(planned, classUrl));
  // Without the mark, Excel reads the file in the system's own encoding.
  return `\uFEFF${Papa.unparse(data, { escapeFormulae: FORMULA })}\r\n`;
}
