/** @file Terms, on the example that has a registry in two files. */
import type { Operation } from '../../core/proposal/proposal.ts';
import type { TermOperation } from '../../core/proposal/term/operation.ts';
import { BLANK_TERM, readTermValues, rowValues, type TermValues } from '../../core/terms/term.ts';
import { exampleRepo, novemberRepo } from './fixtures.ts';
import { changed, filesOf, type Files } from './layouts.ts';
import { pythonDumps } from './python.ts';
import { checkoutOf, issueBody } from './sets.ts';

export const TERMS = {
  dir: 'schemas/example_v2',
  source: 'schemas/registry/example_v2_term_registry.json',
  copy: 'schemas/generated/term_registry_meta.json',
  bindings: 'schemas/registry/binding_registry_meta.json',
  prefixes: 'schemas/registry/CURIE_lookups_meta.json',
};

export const NOVEMBER_SOURCE = 'schemas/registry/did_v2_term_registry.json';

export const termFiles = (): Files => filesOf(exampleRepo, TERMS.dir);
export const novemberFiles = (): Files => filesOf(novemberRepo, 'schemas/did_v2');

export const withTermSet = checkoutOf(termFiles());

export type Row = Record<string, unknown> & { name: string };

export const rowsIn = (text: string | null | undefined): Row[] => JSON.parse(text ?? '').terms;
export const rowOf = (rows: Row[], name: string): Row => rows.find((row) => row.name === name)!;

/** The example's files, with the same change to the rows of both. */
export function filesWithRows(change: (rows: Row[]) => unknown, files = termFiles()): Files {
  const edit = (path: string) => changed(files[path], ({ terms }) => change(terms));
  return {
    ...files,
    [TERMS.source]: `${JSON.stringify(JSON.parse(edit(TERMS.source)), null, 2)}\n`,
    [TERMS.copy]: edit(TERMS.copy),
  };
}

export function addTerm(name: string, values: Partial<TermValues> = {}): TermOperation {
  const term = { ...BLANK_TERM, name, definition: `What ${name} means.`, ...values };
  return { kind: 'term', term, base: null, usedIn: 'A photometry dataset' };
}

export function changeTerm(
  name: string,
  values: Partial<TermValues>,
  on = withTermSet,
): TermOperation {
  const base = readTermValues(
    rowValues(on.set.registry!.terms.find((term) => term.name === name)!),
  );
  return { kind: 'term', term: { ...base, ...values }, base, usedIn: '' };
}

export function termBody(...operations: Operation[]): string {
  return issueBody(operations, 'We record these.', withTermSet);
}

/** The two files are what Python writes with upstream's options, and hold the same rows. */
export function asPythonWrites([source, copy]: string[]): string[] {
  const same = JSON.stringify(rowsIn(source)) === JSON.stringify(rowsIn(copy));
  return [
    ...pythonDumps([source!], { indent: 2, ensure_ascii: false }),
    ...(same ? pythonDumps([copy!]) : []),
  ];
}

/** Terms whose names and definitions have the length of real ones, from a seeded choice of these words. */
export function madeUpTerms(size: number, words: readonly string[], seed = 1): TermValues[] {
  let state = seed;
  const word = () => words[(state = (state * 48_271) % 2_147_483_647) % words.length]!;
  const text = (length: number): string => {
    let result = word();
    while (result.length < length) result += ` ${word()}`;
    return result;
  };
  return Array.from({ length: size }, (_, at) => ({
    ...BLANK_TERM,
    name: `${text(16)} ${seed}.${at}`,
    node: `NCIT:C${seed * 1_000_000 + at}`,
    definition: `${text(290)}.`,
  }));
}
