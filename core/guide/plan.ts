/** @file A whole plan: its rows by the entity that they are about, and all that the set lacks for them. */

import type { Need } from '../terms/needs-address.ts';
import { isSameName } from '../terms/same-name.ts';
import { distinctNeeds } from './needs.ts';
import { planRow, type PlanRow } from './plan-row.ts';
import { lastName, type Planning } from './planning.ts';
import { hasParent, type Recorded } from './recorded.ts';
import { withSuggestions, type Suggested } from './suggest.ts';
import { matchUsualRow, type UsualMatch } from './usual-rows.ts';
import { Vocabulary, type PlanTerms } from './vocabulary.ts';

export interface PlanGroup {
  /** The key of an entity in the profile. Empty for a set without one. */
  about: string;
  /** Each statement is followed by the rows that belong to it. */
  rows: PlanRow[];
  /** For each requirement of the entity's type that no row meets, the fields that would. */
  lacks: string[][];
}

export interface ExperimentPlan {
  groups: PlanGroup[];
  /** In the order of the groups. */
  rows: PlanRow[];
  needs: Need[];
}

function lackingFields(
  about: string,
  rows: readonly PlanRow[],
  { profile, requirements }: Planning,
): string[][] {
  const type = profile?.entities[about]?.type ?? '';
  const filled = rows.flatMap(({ role, row }) => (role === 'field' ? lastName(row.field) : []));
  const [, required = []] =
    Object.entries(requirements).find(([name]) => isSameName(name, type)) ?? [];
  return required.filter((fields) => !fields.some((field) => filled.includes(field)));
}

/** A note stands at the first row that it holds for. A question stays at each. */
function withNotesOnce(rows: readonly PlanRow[]): void {
  const said = new Set<string>();
  for (const row of rows)
    row.remarks = row.remarks.filter(
      ({ text, isQuestion }) => isQuestion === true || (!said.has(text) && said.add(text)),
    );
}

/** The function keeps what it has found out about a row and a name, so that a key costs little. */
export function planner(
  planning: Planning,
  terms: PlanTerms | undefined,
): (rows: readonly Recorded[]) => ExperimentPlan {
  const { profile } = planning;
  const sources = { planning, vocabulary: new Vocabulary(planning.bindings, terms) };
  const matches = new WeakMap<Recorded, UsualMatch | undefined>();
  const matchOf = (row: Recorded): UsualMatch | undefined => {
    if (profile && !matches.has(row)) matches.set(row, matchUsualRow(row, planning, profile));
    return matches.get(row);
  };

  return (given) => {
    const suggested = withSuggestions(given, planning, sources.vocabulary, matchOf);
    const isChild = ({ row }: Suggested): boolean => profile !== undefined && hasParent(row);
    const withSettings = new Set(
      suggested.flatMap(({ row }) => (row.is === 'setting' ? row.of : [])),
    );
    const tops = suggested
      .filter((item) => !isChild(item))
      .map((item) => planRow(item, { hasSettings: withSettings.has(item.row.id) }, sources));
    const statements = new Map(
      tops.filter(({ role }) => role === 'statement').map((top) => [top.row.id, top]),
    );
    const children = suggested
      .filter(isChild)
      .map((item) => planRow(item, { parent: statements.get(item.row.of) }, sources));

    const entities = Object.keys(profile?.entities ?? { '': null });
    const aboutOf = ({ row }: PlanRow): string | undefined =>
      entities.includes(row.about) ? row.about : entities[0];
    const groups = entities.flatMap((about) => {
      const rows = [...tops, ...children.filter(({ parent }) => !parent)]
        .filter((top) => aboutOf(top) === about)
        .flatMap((top) => [top, ...children.filter(({ parent }) => parent === top)]);
      return rows.length > 0 ? { about, rows, lacks: lackingFields(about, rows, planning) } : [];
    });
    const rows = groups.flatMap((group) => group.rows);
    withNotesOnce(rows);
    return { groups, rows, needs: distinctNeeds(rows.flatMap(({ needs }) => needs)) };
  };
}
