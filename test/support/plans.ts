import { withAccepted } from '../../core/guide/edit-plan.ts';
import type { PlanRow } from '../../core/guide/plan-row.ts';
import {
  readRecorded,
  recordedColumns,
  recordedGrid,
  withUsualRoles,
} from '../../core/guide/plan-table.ts';
import { planner } from '../../core/guide/plan.ts';
import { planningOf } from '../../core/guide/planning.ts';
import { newRow, type Recorded } from '../../core/guide/recorded.ts';
import { readProfile } from '../../core/profile/read-profile.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { splitText } from '../../core/table/read-grid.ts';
import builtIn from '../../profiles/did_v2.json' with { type: 'json' };

export function profileOf(set: SchemaSet, own?: object) {
  return readProfile(
    set,
    builtIn as never,
    own && { path: 'profile.json', text: JSON.stringify(own) },
  );
}

export function plannerOf({ set }: { set: SchemaSet }, profile = profileOf(set)) {
  const planning = planningOf(set, profile)!;
  const planOf = planner(planning, { registry: set.registry!, prefixes: set.format.prefixes });
  const rowsOf = (text: string) =>
    readRecorded(withUsualRoles(recordedGrid(splitText(text, recordedColumns))), planning).rows;
  const accepted = (rows: Recorded[]) => withAccepted(rows, planOf(rows).rows);
  return {
    planning,
    planOf,
    rowsOf,
    accepted,
    /** Each column is a name, perhaps with its unit after a comma. */
    planColumns: (...columns: string[]) => planOf(rowsOf(['name,unit', ...columns].join('\n'))),
    planRow: (row: Partial<Recorded>) =>
      planOf([newRow({ statement: 'observation', about: 'animal', ...row })]).rows[0]!,
  };
}

/** Such as `depth: setting of virus, term depth`. */
export function lineOf({ row, role, statement, kind, newKind, parent, termName }: PlanRow) {
  const place = {
    statement:
      `${row.about} ${statement ?? '?'} ${kind?.name ?? (newKind ? `new ${newKind}` : '?')} ${row.shape}`.trim(),
    field: `${row.about} ${row.field}`,
    part: `${row.field} of ${parent?.row.name}`,
    setting: `setting of ${parent?.row.name}`,
    condition: `condition of ${parent?.row.name}`,
  }[role];
  return `${row.name}: ${place}${termName && `, term ${termName}`}`;
}

export const questionsOf = ({ remarks }: PlanRow) =>
  remarks.flatMap(({ text, isQuestion }) => (isQuestion ? text : []));
