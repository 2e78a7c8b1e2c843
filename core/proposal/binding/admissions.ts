/** @file Adds terms to the closed lists of variables, as the column `admitted_for` and a term's form do. */

import type { CuriePrefixes } from '../../format/prefixes.ts';
import { curieInText } from '../../format/curie-in-text.ts';
import { listAt } from '../../json/value.ts';
import { rowRemark, type TableRemark } from '../../table/field-table.ts';
import { UNITS, VALUES, VARIABLE, type TermBinding } from '../../terms/bindings.ts';
import type { TermRegistry } from '../../terms/registry.ts';
import { isSameName } from '../../terms/same-name.ts';
import { indexOfTerms } from '../../terms/term-index.ts';
import type { TermValues } from '../../terms/term.ts';
import { didYouMean } from '../../text/near-names.ts';
import { quote, quoteAll } from '../../text/quote.ts';
import type { RowOperation } from '../row/operation.ts';
import type { BatchRow } from '../term/batch.ts';
import { ADMITTED } from './variable-rows.ts';

/** The variables that have a closed list, each with the keys of its lists. */
export function closedLists(bindings: readonly TermBinding[]): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  for (const { term, lists } of bindings.filter(({ role }) => role === VARIABLE)) {
    const keys = ADMITTED.filter((key) => lists.some((list) => list.key === key));
    if (keys.length > 0) variables.set(term.name, [...(variables.get(term.name) ?? []), ...keys]);
  }
  return variables;
}

/** Of a variable's lists, the one that is for such a term. */
export function listFor(keys: readonly string[], term: TermValues): string | undefined {
  return keys.length > 1 ? (term.canonical_unit ? UNITS : VALUES) : keys[0];
}

export interface Admissions {
  /** One for each variable. */
  operations: RowOperation[];
  errors: TableRemark[];
  notes: TableRemark[];
}

export function admissionsOf(
  rows: readonly BatchRow[],
  { terms, bindings }: TermRegistry,
  prefixes: CuriePrefixes,
): Admissions {
  const [index, closed] = [indexOfTerms(terms, prefixes), closedLists(bindings)];
  const byVariable = new Map<string, RowOperation>();
  const [errors, notes]: [TableRemark[], TableRemark[]] = [[], []];

  for (const {
    row,
    operation: { term },
    admittedFor,
  } of rows) {
    for (const given of admittedFor) {
      const id = curieInText(given, prefixes);
      const variable = (id ? index.withNode(id) : index.named(given)?.term)?.name;
      const [name, keys] =
        [...closed].find(([other]) => isSameName(other, variable ?? given)) ?? [];
      const key =
        keys && listFor(keys, term.canonical_unit ? term : (index.named(term.name)?.term ?? term));
      const root = bindings.find((binding) => binding.root && binding.term.name === variable)?.root;
      if (name && key) {
        const { values = {}, base = {} } = byVariable.get(name) ?? {};
        const members = [...listAt(values, key), { node: term.node, name: term.name }];
        byVariable.set(name, {
          kind: 'binding',
          name,
          values: { ...values, [key]: members },
          base: { ...base, [key]: [] },
        });
        notes.push(rowRemark(row, `${quote(name)} will admit ${quote(term.name)}.`));
      } else if (root) {
        const advice = term.node ? 'Check that its id does.' : 'Give it an id that does.';
        notes.push(
          rowRemark(
            row,
            `${quote(variable ?? given)} has no list, and takes any term that lies under ${quote(root)}. ${advice}`,
          ),
        );
      } else if (variable) {
        notes.push(
          rowRemark(
            row,
            `${quote(variable)} has no closed list, so ${quote(term.name)} needs no place in one.`,
          ),
        );
      } else {
        const advice =
          didYouMean(given, closed.keys()) ||
          ` These have one: ${quoteAll([...closed.keys()], 10)}.`;
        errors.push(
          rowRemark(
            row,
            `${quote(given)} is not a variable with a closed list.${closed.size > 0 ? advice : ''}`,
          ),
        );
      }
    }
  }
  return { operations: [...byVariable.values()], errors, notes };
}
