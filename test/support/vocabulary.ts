/** @file Units, bindings and prefixes, on the example that has a term registry. */

import type { JsonObject } from '../../core/json/value.ts';
import { addressValues, blankPrefix } from '../../core/proposal/prefix/new-prefix.ts';
import type { RowOperation } from '../../core/proposal/row/operation.ts';
import type { Files } from './layouts.ts';
import { addTerm, termFiles, withTermSet } from './terms.ts';

export const MP_BASE = 'http://purl.obolibrary.org/obo/MP_';

export function addPrefix(
  name = 'MP',
  values: JsonObject = {},
  { set } = withTermSet,
): RowOperation {
  const entry = {
    ...blankPrefix(set),
    ...addressValues(set, MP_BASE),
    label: 'Mammalian Phenotype Ontology',
    ...values,
  };
  return { kind: 'prefix', name, values: entry, base: null };
}

export function addUnit(name: string, canonical: string, factor: number, node = '') {
  return addTerm(name, {
    node,
    canonical_unit: { node: '', name: canonical },
    factor: String(factor),
  });
}

const members = (names: string[]) => names.map((name) => ({ node: '', name }));

export function admit(
  name: string,
  key: string,
  added: string[],
  removed: string[] = [],
): RowOperation {
  return {
    kind: 'binding',
    name,
    values: { [key]: members(added) },
    base: { [key]: members(removed) },
  };
}

export function bind(
  name: string,
  values: JsonObject,
  base: JsonObject | null = null,
): RowOperation {
  return { kind: 'binding', name, values, base };
}

/** The example's files, with one more type in the meta-schema. */
export function filesWithType(type: string): Files {
  const [files, path] = [termFiles(), withTermSet.set.format.paths.metaSchema];
  return { ...files, [path]: files[path]!.replace('"did_uid"', `"did_uid", "${type}"`) };
}
