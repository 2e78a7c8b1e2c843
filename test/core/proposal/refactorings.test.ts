import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readClass } from '../../../core/class/model.ts';
import { compareSets } from '../../../core/compare/compare-sets.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { applyPatch, patchBetween } from '../../../core/json/patch.ts';
import { printJson } from '../../../core/json/print.ts';
import { changeCopies } from '../../../core/proposal/class/change-copies.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { isRetired, successorsOf } from '../../../core/set/dispositions.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { topicsOfClass } from '../../../core/set/topics.ts';
import type { Checkout } from '../../../repository/open-checkout.ts';
import type { Json } from '../../schemas/schema-files.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';
import { familyClass, field } from '../../support/classes.ts';
import { hasFixtures, projectRoot } from '../../support/fixtures.ts';
import { changed, filesOf, type Files } from '../../support/layouts.ts';
import { applied, remove, rename, retire } from '../../support/refactorings.ts';
import {
  addition,
  checkoutOf,
  editOf,
  example,
  fileOf,
  review,
  SET_DIR,
} from '../../support/sets.ts';
import { novemberFiles, termFiles, TERMS, withTermSet } from '../../support/terms.ts';
const errorsOf = (on: Checkout, ...operations: Operation[]) =>
  review(operations, on)
    .findings.filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
const textOf = (reviewed: Review) =>
  JSON.stringify(reviewSections(reviewed).map(({ title, report }) => [title, report]));

describe('a rename', () => {
  it('takes the file, the subclasses, the dependencies, the topic and the rows along', () => {
    const { set, before, json, title, files } = applied(termFiles(), [
      rename('statement', 'claim'),
    ]);
    expect(title).toBe('Rename statement to claim');
    expect(files.find(({ path }) => path.endsWith('/statement.json'))?.text).toBeNull();
    expect(json('observation').document_class).toMatchObject({
      superclasses: [{ class_name: 'claim' }],
      class_version: '2.0.0',
    });
    expect(json('calculation').depends_on[0].must_refer_to_document_class).toBe('claim');
    expect(topicsOfClass(set.topics?.text, 'claim')).toEqual(
      topicsOfClass(before.topics?.text, 'statement'),
    );
    expect(
      compareSets(before, set).classes.filter(
        ({ renamedTo, renamedFrom }) => renamedTo ?? renamedFrom,
      ),
    ).toMatchObject([
      { name: 'claim', renamedFrom: 'statement' },
      { name: 'statement', renamedTo: 'claim' },
    ]);
  });

  it('is followed by bindings and by a value kind, and bumps a class once for two renames', () => {
    const { next, json } = applied(termFiles(), [
      rename('assertion', 'fact'),
      rename('value', 'datum'),
      rename('term', 'category'),
      rename('statement', 'claim'),
    ]);
    expect(JSON.parse(next[TERMS.bindings]!).subject_statement_bindings[0]).toMatchObject({
      class: 'fact',
      value_kind: 'category',
    });
    expect(json('claim').document_class).toMatchObject({
      class_version: '2.0.0',
      value_kind: { root: 'datum' },
    });
  });

  it('reaches a subclass that the same proposal adds', () => {
    const { json } = applied(termFiles(), [
      addition(familyClass('spout', { superclasses: ['entity'] })),
      rename('entity', 'thing'),
    ]);
    expect(json('spout').document_class).toMatchObject({
      superclasses: [{ class_name: 'thing' }],
      class_version: '1.0.0',
    });
  });

  it.each([
    [rename('length', 'distance'), 'defines a type'],
    [rename('entity', 'Base'), 'already in use'],
    [rename('entity', 'voltage'), 'already in use'],
    [rename('entity', 'double'), 'name of a type'],
    [rename('entity', '../registry/x'), ''],
    [rename('entity', ''), 'Give the new name'],
    [rename('entty', 'thing'), 'Did you mean `entity`'],
  ])('refuses %j', (operation, cause) => {
    expect(errorsOf(withTermSet, operation)[0]).toContain(cause);
    expect(review([operation], withTermSet).files).toEqual([]);
  });

  it('goes without an edit of the same class, which would cut its history', () => {
    const edit = editOf(fileOf('entity', withTermSet), [
      ['fields', 0, 'documentation'],
      'Another.',
    ]);
    expect(errorsOf(withTermSet, edit, rename('entity', 'thing'))).toEqual([
      expect.stringContaining('in a proposal of its own'),
    ]);
  });

  it('is followed by an open edit and an open subclass', () => {
    const { set, before } = applied(termFiles(), [rename('entity', 'thing')]);
    const base = before.classes.get('entity')!;
    const later = {
      ...withTermSet,
      set: { ...set, newNameOf: (name: string) => (name === 'entity' ? 'thing' : undefined) },
    };
    const operations = [
      editOf(base, [['fields', 0, 'documentation'], 'Another.']),
      addition(familyClass('spout', { superclasses: ['entity'] })),
    ];
    const { classes, findings } = review(operations, later, new Map([[base.blobId, base.text]]));
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(classes.map(({ model }) => model)).toMatchObject([
      { name: 'thing', fields: [{ documentation: 'Another.' }, {}] },
      { name: 'spout', superclasses: ['thing'] },
    ]);
  });

  it('is refused for two classes that history could not tell apart', () => {
    const { next } = applied(termFiles(), [addition(familyClass('a')), addition(familyClass('b'))]);
    expect(errorsOf(checkoutOf(next), rename('a', 'c'), rename('b', 'd'))[0]).toContain(
      'same content',
    );
    expect(errorsOf(checkoutOf(next), rename('a', 'c'))).toEqual([]);
  });

  it('is not read into two classes that only look alike', () => {
    const files = termFiles();
    const { path, text } = fileOf('text', withTermSet);
    const other = changed(text, (json) => {
      json.document_class.class_name = 'note';
      json.fields[0].documentation = 'Another.';
    });
    const { set } = checkoutOf({ ...files, [path]: null, [path.replace('text', 'note')]: other });
    expect(compareSets(withTermSet.set, set).classes.filter(({ renamedTo }) => renamedTo)).toEqual(
      [],
    );
  });
});

describe('a removal', () => {
  it('clears the rows, and names all that still needs a class', () => {
    const { set, next, findings } = applied(termFiles(), [remove('frequency')]);
    expect(findings).toMatchObject([{ message: expect.stringContaining('stays a type') }]);
    expect([set.index!.text, set.dispositions!.text, set.topics!.text].join()).not.toContain(
      '"frequency"',
    );
    expect(Object.keys(next).join()).not.toContain('frequency.json');
    expect(errorsOf(withTermSet, remove('assertion'))).toEqual([
      expect.stringContaining('the binding of `Species`'),
    ]);
    expect(errorsOf(withTermSet, remove('value'))[0]).toMatch(
      /superclass of `count`.*value kind of `/,
    );
  });

  it('goes through once the same proposal has let go of the class', () => {
    const { next } = applied(termFiles(), [
      addition(familyClass('a')),
      addition(familyClass('b', { superclasses: ['a'] })),
      addition(familyClass('c', { superclasses: ['a'] })),
    ]);
    const edit = editOf(fileOf('c', checkoutOf(next)), [
      ['document_class', 'superclasses', 0, 'class_name'],
      'base',
    ]);
    expect(errorsOf(checkoutOf(next), remove('a'), remove('b'))).toEqual([
      expect.stringContaining('superclass of `c`.'),
    ]);
    expect(applied(next, [edit, remove('a'), remove('b')]).set.classes.has('a')).toBe(false);
  });
});

describe('a retirement', () => {
  it('moves a class to the tier `deprecated` in a set of tiers, and says that it has no place for successors', () => {
    const result = applied(filesOf(projectRoot, SET_DIR), [
      retire('virus_injection', 'probe_insertion'),
    ]);
    expect(result.set.classes.get('virus_injection')?.path).toBe(
      `${SET_DIR}/deprecated/virus_injection.json`,
    );
    expect(result.findings).toContainEqual(
      expect.objectContaining({ rule: 'successors-unrecorded' }),
    );

    const base = fileOf('virus_injection');
    const edit = editOf(base, [['fields', 0, 'documentation'], 'Another.']);
    expect(
      review([edit], checkoutOf(result.next), new Map([[base.blobId, base.text]])).findings,
    ).toContainEqual(expect.objectContaining({ rule: 'class-changed-meanwhile' }));
  });

  it('is refused where the set shows no way, and for a successor that is none', () => {
    const folders = {
      ...example.set.format.folders,
      list: example.set.format.folders.list.slice(0, 2),
    };
    const without = {
      ...example,
      set: { ...example.set, format: { ...example.set.format, folders } },
    };
    expect(errorsOf(without, retire('probe'))).toEqual([
      expect.stringContaining('no way to retire'),
    ]);
    expect(errorsOf(withTermSet, retire('text', 'trem'))).toEqual([
      expect.stringContaining('Did you mean `term`'),
    ]);
  });
});

it('says that a field is moved, as one change that breaks stored documents', () => {
  const [from, to] = [fileOf('observation', withTermSet), fileOf('statement', withTermSet)];
  const [moved] = JSON.parse(from.text).fields;
  const result = applied(termFiles(), [
    editOf(from, [['fields'], []]),
    editOf(to, [['fields', 1], moved]),
  ]);
  expect(reviewSections(result).map(({ title }) => title)).toEqual([
    'From observation to statement',
  ]);
  expect(textOf(result)).toMatch(
    /Breaking: from `observation`, field `observed_at` is moved to `statement`.*moved here from `observation`/,
  );
});

describe.skipIf(!hasFixtures)('on the November set', () => {
  /** The edit, with the same in each copy. */
  function swept(files: Files, name: string, change: (fields) => unknown) {
    const { set } = checkoutOf(files);
    const json = JSON.parse(changed(set.classes.get(name)!.text, ({ fields }) => change(fields)));
    const { classes } = changeCopies(set, readClass(json))!;
    return [...new Map([[name, json], ...classes])].map(([own, value]): Operation => ({
      kind: 'class',
      text: printJson(value),
      base: set.classes.get(own)!.blobId,
    }));
  }
  const named = (fields, name: string) => fields.find((own) => own.name === name);

  it('retires by folder and disposition, with the successors where the generator reads them', () => {
    const { set, next } = applied(novemberFiles(), [retire('demo', 'entity')]);
    expect([
      set.classes.get('demo')?.path,
      isRetired(set, 'demo'),
      successorsOf(set, 'demo'),
    ]).toEqual(['schemas/did_v2/retiring/demo.json', true, ['entity']]);
    expect(successorsOf(applied(next, [rename('entity', 'thing')]).set, 'demo')).toEqual(['thing']);
    expect(successorsOf(applied(next, [retire('demo', 'method')]).set, 'demo')).toEqual(['method']);
  });

  it("renames a relation's class in the binding registry", () => {
    const { next } = applied(novemberFiles(), [rename('directed_relation', 'link')]);
    expect(next['schemas/registry/binding_registry_meta.json']).toContain('"class": "link"');
  });

  it('adds a sub-field to each copy of `parameters`, and says that edit once', () => {
    const operations = swept(novemberFiles(), 'method', (fields) =>
      named(fields, 'parameters').fields.push(field('remark')),
    );
    const result = applied(novemberFiles(), operations);
    expect(result.classes.map(({ name }) => name).sort()).toEqual([
      'clock_alignment_configuration',
      'directed_relation',
      'interaction',
      'method',
      'relation',
      'statement',
    ]);
    expect(reviewSections(result).map(({ title }) => title)).toEqual([
      'The same edit in 6 classes',
    ]);
  });

  it('renames `source_numeric` in every cell, with the defaults, in one issue', () => {
    const operations = swept(
      novemberFiles(),
      'length',
      ([cell]) => (named(cell.fields, 'source_numeric').name = 'source_number'),
    );
    const result = applied(novemberFiles(), operations);
    expect(result.classes.length).toBeGreaterThan(15);
    expect(result.body).toContain(', as a patch');
    expect(result.body.length).toBeLessThan(MAX_BODY_LENGTH);
    expect(reviewSections(result)).toHaveLength(1);
    for (const name of ['length', 'mass', 'dose', 'chemical', 'time_reference'])
      expect(result.set.classes.get(name)?.text, name).not.toContain('"source_numeric"');
  });

  it.each([
    ['a name', (cell, name) => (cell.fields[2].name = name), 'source_numbr', 'source_number'],
    [
      'a name that is typed back',
      (cell, name) => (cell.fields[2].name = name),
      'source_numbr',
      undefined,
    ],
    [
      'a new sub-field',
      (cell, name) =>
        (cell.fields = [...cell.fields.filter((own) => own.name !== 'uncertanty'), field(name)]),
      'uncertanty',
      'uncertainty',
    ],
  ])('replaces the first change of all copies when %s is corrected', (_, change, typo, meant) => {
    const { set } = checkoutOf(novemberFiles());
    const sweep = (draft: Map<string, Json>, name: string) => {
      const edited = JSON.parse(
        printJson(draft.get('length') ?? modelOf(set.classes.get('length'))!.json),
      );
      change(edited.fields[0], name);
      const next = new Map([...draft, ['length', parsedValue(printJson(edited))!]]);
      const others = [...draft].flatMap(([own, json]) => (own === 'length' ? [] : readClass(json)));
      return new Map([
        ...next,
        ...(changeCopies(set, readClass(next.get('length')!), others)?.classes ?? []),
      ]);
    };
    const name = meant ?? modelOf(set.classes.get('length'))!.fields[0]!.fields[2]!.name;
    const [corrected, direct] = [sweep(sweep(new Map(), typo), name), sweep(new Map(), name)];
    expect(corrected.size).toBeGreaterThan(15);
    for (const [own, json] of corrected)
      expect(JSON.parse(printJson(json)), own).toEqual(
        JSON.parse(direct.has(own) ? printJson(direct.get(own)!) : set.classes.get(own)!.text),
      );
  });

  it('refuses to move a field away from its row in the binding registry', () => {
    const on = checkoutOf(novemberFiles());
    const { text, blobId } = fileOf('entity', on);
    const without = changed(
      text,
      (json) => (json.fields = json.fields.filter(({ name }) => name !== 'type')),
    );
    expect(errorsOf(on, { kind: 'class', text: without, base: blobId })).toContainEqual(
      expect.stringContaining('has a row for the field `type`'),
    );
  });

  it('does not hide a class whose default differs in a sweep', () => {
    const operations = swept(
      novemberFiles(),
      'length',
      ([cell]) => (named(cell.fields, 'source_numeric').name = 'source_number'),
    ).map((operation) =>
      'text' in operation && operation.text.includes('"class_name": "mass"')
        ? {
            ...operation,
            text: changed(
              operation.text,
              ({ fields: [cell] }) => ([cell.default_value].flat()[0].grams = 7),
            ),
          }
        : operation,
    );
    expect(
      reviewSections(review(operations, checkoutOf(novemberFiles()))).map(({ title }) => title),
    ).toContain('mass');
  });
});

describe('a patch', () => {
  it('leads from any JSON to any other, with its order and spelling', () => {
    fc.assert(
      fc.property(anyJson, anyJson, anyJson, (shared, a, b) => {
        const [before, after] = [
          { list: [shared, a], a },
          { list: [b, shared, a, b], b },
        ];
        for (const [from, to] of [
          [before, after],
          [after, before],
          [a, b],
        ])
          expect(printJson(applyPatch(from!, patchBetween(from!, to!)) ?? null)).toBe(
            printJson(to!),
          );
      }),
      seeded(),
    );
  });

  it.each([
    [{ op: 'remove', path: '/fields/9' }],
    [{ op: 'replace', path: '/document_class/class_name', value: 'base' }],
  ] as const)('is refused with the step %j', (step) => {
    const { blobId: base } = fileOf('entity', withTermSet);
    expect(
      review([{ kind: 'class', name: 'entity', base, patch: [step] }], withTermSet).findings,
    ).toContainEqual(expect.objectContaining({ rule: 'base-unknown' }));
  });

  it('and a refactoring are read from the sample of format 4', () => {
    const path = join(projectRoot, 'test/samples/issue-format-4/refactorings.md');

    expect(readIssue(readFileSync(path, 'utf8'))).toMatchObject({
      proposal: {
        operations: [
          {
            kind: 'class',
            name: 'entity',
            patch: [
              { op: 'replace', path: '/fields/0/documentation', value: 'Its name in the lab.' },
            ],
          },
          rename('statement', 'claim'),
          retire('text', 'term'),
          remove('frequency'),
        ],
      },
    });
  });
});
