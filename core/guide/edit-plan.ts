/** @file The steps that change a plan's rows. `plan` is that of the rows, as it is shown. */

import type { PlanRow } from './plan-row.ts';
import type { ExperimentPlan } from './plan.ts';
import type { Recorded } from './recorded.ts';

/** The rows with these suggestions as their own. A row that one of them belongs to comes with it. */
export function withAccepted(rows: readonly Recorded[], accepted: readonly PlanRow[]): Recorded[] {
  const all = [
    ...accepted,
    ...accepted.flatMap(({ parent }) => (parent && !parent.given ? parent : [])),
  ];
  const own = new Map(all.map(({ row }) => [row.id, row]));
  const added = [...own.values()].filter(({ id }) => !rows.some((row) => row.id === id));
  return [...rows.map((row) => own.get(row.id) ?? row), ...added];
}

function withChanges(
  rows: readonly Recorded[],
  id: string,
  changes: Partial<Recorded>,
): Recorded[] {
  return rows.map((row) => (row.id === id ? { ...row, ...changes } : row));
}

/** A choice in one control leaves the others as they are shown, so it accepts them. */
export function withChosen(
  rows: readonly Recorded[],
  plan: ExperimentPlan,
  id: string,
  changes: Partial<Recorded>,
): Recorded[] {
  const accepted = plan.rows.filter(
    ({ row, given }) => row.id === id || (row.id === changes.of && !given),
  );
  return withChanges(withAccepted(rows, accepted), id, changes);
}

/** A name, a unit or a value is what suggestions are made from, so it accepts none. A row that was only suggested becomes the user's. */
export function withText(
  rows: readonly Recorded[],
  plan: ExperimentPlan,
  id: string,
  changes: Partial<Recorded>,
): Recorded[] {
  return rows.some((row) => row.id === id)
    ? withChanges(rows, id, changes)
    : withChosen(rows, plan, id, changes);
}
