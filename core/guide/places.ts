/** @file The places in a statement that another row can fill, so that it needs no term. */

import { ownerOf, type PlanProfile } from '../profile/profile.ts';
import type { PlanSubField, PlanKind, Planning } from './planning.ts';

export function kindNamed({ kinds }: Planning, name: string | undefined): PlanKind | undefined {
  return kinds.find((kind) => kind.name === name);
}

/** Whether a document of this statement and kind has what the path names. */
export function hasPlace(
  planning: Planning,
  statement: string,
  kind: PlanKind | undefined,
  path: string,
): boolean {
  const lineage = planning.statements.find(({ name }) => name === statement)?.lineage ?? [];
  // Every kind has what their root has.
  const kindLineage = (kind ?? planning.kinds[0])?.lineage.slice(kind ? 0 : 1) ?? [];
  return [...lineage, ...kindLineage].includes(ownerOf(path));
}

export function subFieldsFor(
  planning: Planning,
  statement: string,
  kind: PlanKind | undefined,
): PlanSubField[] {
  const fields = Object.keys(planning.profile?.fields ?? {}).filter((path) =>
    hasPlace(planning, statement, kind, path),
  );
  return [...(kind?.subFields ?? []), ...fields.map((path) => ({ path, dimensions: [] }))];
}

/** The fields of an entity that a row can go in. */
export function entityFields({ fields, entityType }: PlanProfile): string[] {
  return Object.keys(fields).filter((path) => ownerOf(path) === ownerOf(entityType));
}
