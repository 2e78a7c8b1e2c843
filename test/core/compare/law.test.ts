import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { seeded } from '../../support/arbitraries.ts';
import { familyClass, field, fieldOfType } from '../../support/classes.ts';
import { carry, recordsOf } from '../../support/law.ts';
import { changed, type Files } from '../../support/layouts.ts';
import { rename, retire } from '../../support/refactorings.ts';
import { checkoutOf, review, treeOf } from '../../support/sets.ts';
import {
  filesWithRows,
  rowOf,
  rowsIn,
  termFiles,
  TERMS,
  withTermSet,
} from '../../support/terms.ts';

/** `step` makes names unique, and `pick` chooses among what is there. */
type Edit = (files: Files, step: number, pick: number) => Files;

const PATHS = [...withTermSet.set.classes.values()].map(({ path }) => path);
const FOLDER = PATHS[0]!.replace(/\/[^/]+$/, '');

const inClass =
  (change: (json, step: number) => unknown): Edit =>
  (files, step, pick) => {
    const path = PATHS[pick % PATHS.length]!;
    return files[path]
      ? { ...files, [path]: changed(files[path], (json) => change(json, step)) }
      : files;
  };

const inTerm =
  (change: (row, step: number) => unknown): Edit =>
  (files, step, pick) =>
    filesWithRows((rows) => change(rows[pick % rows.length], step), files);

const inFile =
  (path: string, change: Parameters<typeof changed>[1]): Edit =>
  (files) => ({ ...files, [path]: changed(files[path], change) });

/** By hand it would take a dozen files. One that is refused leaves them as they are. */
const refactor =
  (operationFor: (name: string, step: number) => Operation): Edit =>
  (files, step, pick) => {
    const on = checkoutOf(files);
    const name = [...on.set.classes.keys()][pick % on.set.classes.size]!;
    const written = review([operationFor(name, step)], on).files.map(({ path, text }) => [
      path,
      text,
    ]);
    return Object.fromEntries(
      Object.entries({ ...files, ...Object.fromEntries(written) }).filter(
        ([, text]) => text !== null,
      ),
    );
  };

const CARRIED: Record<string, Edit> = {
  'add a class': (files, step) => ({
    ...files,
    [`${FOLDER}/new_${step}.json`]: familyClass(`new_${step}`, { fields: [field('label')] }),
  }),
  'add a field': inClass(({ fields }, step) => fields.push(fieldOfType(`extra_${step}`, 'double'))),
  'remove a field': inClass(({ fields }) => fields.pop()),
  'reorder fields': inClass(({ fields }) => fields.reverse()),
  'reword a field': inClass(({ fields }, step) =>
    Object.assign(fields[0] ?? {}, { documentation: `Text ${step}.` }),
  ),
  'raise a version': inClass(({ document_class }, step) =>
    Object.assign(document_class, { class_version: `${90 + step}.0.0` }),
  ),
  'rename a class': refactor((name, step) => rename(name, `renamed_${step}`)),
  'retire a class': refactor((name) => retire(name)),
  'remove a class': (files, _, pick) =>
    Object.fromEntries(
      Object.entries(files).filter(([path]) => path !== PATHS[pick % PATHS.length]),
    ),
  'add a term': (files, step) =>
    filesWithRows(
      (rows) =>
        rows.push({
          ...rowsIn(termFiles()[TERMS.source])[0],
          name: `novel thing ${step}`,
          node: '',
          definition: 'A thing.',
          status: 'staged',
          first_used_in: `Dataset ${step}`,
          canonical_unit: false,
          factor: false,
          synonyms: [],
          equivalent: [],
        }),
      files,
    ),
  'redefine a term': inTerm((row, step) => (row.definition = `Meaning ${step}.`)),
  'add a synonym': inTerm((row, step) => row.synonyms.push(`alias ${step}`)),
  'change a factor': (files, step) =>
    filesWithRows((rows) => (rowOf(rows, 'day').factor = 86_000 + step), files),
  'admit a unit': inFile(TERMS.bindings, ({ unit_bindings: [{ source_units: units }] }) =>
    units.some(({ name }) => name === 'day') ? 0 : units.push({ node: 'om:day', name: 'day' }),
  ),
  'take a value out': inFile(TERMS.bindings, (json) =>
    json.subject_statement_bindings[1].values.splice(1),
  ),
  'bind a variable': inFile(TERMS.bindings, ({ subject_statement_bindings: rows }) =>
    rows.splice(3, 1, {
      variable: { node: 'PATO:0000125', name: 'mass' },
      class: ['observation', 'calculation'],
      value_kind: 'mass',
    }),
  ),
  'add a prefix': (files, step) =>
    inFile(TERMS.prefixes, ({ prefixes }) => {
      prefixes[`x${step}`] = {
        ...prefixes.uberon,
        spelling: `X${step}`,
        uri_base: `https://example.org/${step}/`,
        synonyms: [],
      };
    })(files, step, 0),
  'reword a prefix': inFile(TERMS.prefixes, ({ prefixes }) => (prefixes.ncit.label += '.')),
};

const NOT_CARRIED: Record<string, Edit> = {
  removal: (files) =>
    filesWithRows(
      (rows) =>
        rows.splice(
          rows.findIndex(({ name }) => name === 'isoflurane'),
          1,
        ),
      files,
    ),
  'term key': inTerm((row) => (row.number_unit = { node: 'om:day', name: 'day' })),
  binding: inFile(TERMS.bindings, ({ unit_bindings }) => unit_bindings.pop()),
  prefix: inFile(TERMS.prefixes, ({ prefixes }) => (prefixes.ncit.legacy_rewrite = {})),
  file: inFile(TERMS.prefixes, (json) => (json.title = 'Another')),
  'meta-schema': inFile(
    withTermSet.set.format.paths.metaSchema,
    (json) => (json.title = 'Another'),
  ),
};

const editsOf = (table: Record<string, Edit>) =>
  fc.record({ name: fc.constantFrom(...Object.keys(table)), pick: fc.nat(200) });
const someEdits = fc.array(editsOf(CARRIED), { minLength: 1, maxLength: 6 });

function edit(edits: { name: string; pick: number }[]): Files {
  const all = { ...CARRIED, ...NOT_CARRIED };
  return edits.reduce((files, { name, pick }, step) => all[name]!(files, step, pick), termFiles());
}

it('the operations from A to B, applied to A, give B', () => {
  let carried = 0;
  const actions = new Set();
  fc.assert(
    fc.property(someEdits, (edits) => {
      const after = checkoutOf(edit(edits)).set;
      const { result, operations } = carry(treeOf(termFiles()), withTermSet.set, after);
      // An edit may break a rule, as when it removes a field that a subclass requires.
      if (!result) return;
      carried += 1;
      for (const operation of operations)
        if (operation.kind === 'refactoring') actions.add(operation.values.action);
      expect(recordsOf(result)).toEqual(recordsOf(after));
    }),
    seeded(90),
  );
  expect(carried).toBeGreaterThan(50);
  expect([...actions].sort()).toEqual(['remove', 'rename', 'retire']);
});

it('whatever else differs is named', () => {
  fc.assert(
    fc.property(someEdits, editsOf(NOT_CARRIED), (edits, other) => {
      const after = checkoutOf(edit([...edits, other])).set;
      expect(carry(treeOf(termFiles()), withTermSet.set, after).obstacles).toContain(other.name);
    }),
    seeded(30),
  );
});
