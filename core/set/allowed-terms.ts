import { readTerm, type Field, type OntologyTerm } from '../class/model.ts';
import { BINDING } from '../format/bindings.ts';
import { jsonOf, type SourceFile } from '../format/file-tree.ts';
import { listAt, member, textAt } from '../json/value.ts';
import { holdsBindings, readBindings, VARIABLE, type TermBinding } from '../terms/bindings.ts';
import type { SchemaSet } from './schema-set.ts';

/** @file The terms that a field allows, from its own binding and from the binding registry. */

export interface AllowedTerms {
  listed: OntologyTerm[];
  /** The field whose term decides what this one allows. */
  keyedBy: string;
  /** What the registry says for each such term. */
  cases: { key: OntologyTerm; listed: OntologyTerm[]; root: string }[];
}

const rowsByFile = new WeakMap<SourceFile, TermBinding[]>();

export function bindingsOf({ metaFiles, registry }: SchemaSet): TermBinding[] {
  const file = registry ? undefined : [...metaFiles.values()].find(holdsBindings);
  if (!file) return registry?.bindings ?? [];
  const rows = rowsByFile.get(file) ?? readBindings(jsonOf(file));
  rowsByFile.set(file, rows);
  return rows;
}

export function factOf({ facts }: TermBinding, key: string): string {
  return facts.find(([other]) => other === key)?.[1] ?? '';
}

export function valuesOf({ lists }: TermBinding): OntologyTerm[] {
  return lists.find(({ key }) => key === 'values')?.terms ?? [];
}

export function allowedTerms(
  rows: readonly TermBinding[],
  owner: string,
  field: Field,
): AllowedTerms {
  const binding = member(field.constraints, BINDING);
  const keyedBy = textAt(binding, 'keyed_by');
  const own = listAt(binding, 'values').map((term) =>
    typeof term === 'string' ? { node: '', name: term } : readTerm(term),
  );
  // A variable's row limits the statement's value, and not the field that holds the variable.
  const registered = rows
    .filter(
      (row) => row.role === field.name && row.role !== VARIABLE && factOf(row, 'class') === owner,
    )
    .map(({ term }) => term)
    .filter(
      ({ node, name }) => !own.some((term) => (node ? term.node === node : term.name === name)),
    );
  return {
    listed: binding === undefined ? [] : [...own, ...registered],
    keyedBy,
    cases: rows
      .filter(({ role }) => keyedBy !== '' && role === keyedBy)
      .map((row) => ({ key: row.term, listed: valuesOf(row), root: row.root }))
      .filter(({ listed, root }) => listed.length > 0 || root !== ''),
  };
}
