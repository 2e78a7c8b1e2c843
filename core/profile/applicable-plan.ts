/** @file An entry of a profile applies only if the set has what it names. */

import { allFields, type Field } from '../class/model.ts';
import { allowedTerms, bindingsOf } from '../set/allowed-terms.ts';
import { isRetired } from '../set/dispositions.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { isSameName } from '../terms/same-name.ts';
import { ownerOf, type PlanProfile, type UsualRow } from './profile.ts';

function fieldAt(set: SchemaSet, path: string): Field | undefined {
  const owner = ownerOf(path);
  const fields = allFields(modelOf(set.classes.get(owner))?.fields ?? []);
  return fields.find(({ dottedName }) => `${owner}.${dottedName}` === path)?.field;
}

/** A class, or a field or a dependency of one. */
export function hasPath(set: SchemaSet, path: string): boolean {
  const owner = ownerOf(path);
  const model = modelOf(set.classes.get(owner));
  if (!model || isRetired(set, owner)) return false;
  return (
    path === owner ||
    fieldAt(set, path) !== undefined ||
    model.dependencies.some(({ name }) => `${owner}.${name}` === path)
  );
}

function kept<T>(
  record: Record<string, T>,
  test: (value: T, key: string) => boolean,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([key, value]) => test(value, key)));
}

export function applicablePlan(set: SchemaSet, plan: PlanProfile): PlanProfile | undefined {
  const typeField = fieldAt(set, plan.entityType);
  if (!typeField) return undefined;
  const has = (path: string | undefined): boolean => path === undefined || hasPath(set, path);
  const { listed } = allowedTerms(bindingsOf(set), ownerOf(plan.entityType), typeField);
  const entities = kept(
    plan.entities,
    ({ type }) => listed.length === 0 || listed.some(({ name }) => isSameName(name, type)),
  );
  if (Object.keys(entities).length === 0) return undefined;

  const places = kept<string>(plan.places, has);
  const needsPlace = (word: string | undefined): boolean =>
    word !== undefined && ['setting', 'condition', 'series', 'events'].includes(word);
  const applies = (row: UsualRow): boolean =>
    [row.statement, row.kind, row.field].every(has) &&
    [row.is, row.shape].every((word) => !needsPlace(word) || Object.hasOwn(places, word ?? '')) &&
    (row.about === undefined || Object.hasOwn(entities, row.about));
  const all = Object.values(plan.recipes).flatMap(({ rows, otherRows = [] }) => [
    ...rows,
    ...otherRows,
  ]);
  const applicable = (rows: UsualRow[] = []): UsualRow[] =>
    rows
      .filter(
        (row) =>
          applies(row) &&
          (!row.of || all.some((other) => other.name === row.of && !other.of && applies(other))),
      )
      .map((row) => (places.technique ? row : { ...row, technique: undefined }));

  return {
    entityType: plan.entityType,
    usualStatement: has(plan.usualStatement) ? plan.usualStatement : undefined,
    lastingStatement: has(plan.lastingStatement) ? plan.lastingStatement : undefined,
    places,
    entities,
    fields: kept(plan.fields, (_, path) => has(path)),
    recipes: Object.fromEntries(
      Object.entries(plan.recipes).map(([key, { title, rows, otherRows }]) => [
        key,
        { title, rows: applicable(rows), otherRows: applicable(otherRows) },
      ]),
    ),
    terms: plan.terms,
  };
}
