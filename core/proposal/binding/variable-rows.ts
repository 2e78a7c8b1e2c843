/** @file A variable has up to two rows in the binding registry: one for its statement and values, and one for its units. */

import { jsonOf } from '../../format/file-tree.ts';
import { isObject } from '../../json/value.ts';
import { bindingFileOf } from '../../set/registry-files.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { bindingRows, UNITS, VALUES, VARIABLE, type BindingRow } from '../../terms/bindings.ts';
import { isSameName } from '../../terms/same-name.ts';

/** The lists of terms that a binding admits. */
export const ADMITTED = [VALUES, UNITS] as const;

export function isUnitRow({ json }: BindingRow): boolean {
  return Object.hasOwn(json, UNITS);
}

export function variableRows(set: SchemaSet): BindingRow[] {
  return bindingRows(jsonOf(bindingFileOf(set))).filter(({ role }) => role === VARIABLE);
}

export interface OwnRows {
  /** One that lists values comes first. There are several only where each is for other classes. */
  statements: BindingRow[];
  units: BindingRow | undefined;
}

export function rowsOfVariable(set: SchemaSet, name: string): OwnRows {
  const own = variableRows(set).filter((row) => isSameName(row.name, name));
  const hasValues = ({ json }: BindingRow): number => Number(Object.hasOwn(json, VALUES));
  return {
    statements: own.filter((row) => !isUnitRow(row)).sort((a, b) => hasValues(b) - hasValues(a)),
    units: own.find(isUnitRow),
  };
}

/** The list to which a new row belongs: that of its like, or else an empty one that is named for them. */
export function sectionFor(set: SchemaSet, isForUnits: boolean): string | undefined {
  const json = jsonOf(bindingFileOf(set));
  const named = isForUnits ? /unit.*bindings$/ : /statement.*bindings$/;
  return (
    variableRows(set).find((row) => isUnitRow(row) === isForUnits)?.section ??
    Object.keys(isObject(json) ? json : {}).find((key) => named.test(key))
  );
}
