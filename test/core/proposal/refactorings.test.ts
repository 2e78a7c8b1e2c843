import { describe, expect, it } from 'vitest';
import { compareSets } from '../../../core/compare/compare-sets.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import type { Review } from '../../../core/proposal/review.ts';
import { topicsOfClass } from '../../../core/set/topics.ts';
import { familyClass } from '../../support/classes.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { changed, filesOf } from '../../support/layouts.ts';
import { applied, errorsOf, remove, rename, retire } from '../../support/refactorings.ts';
import {
  addition,
  checkoutOf,
  editOf,
  example,
  fileOf,
  review,
  SET_DIR,
} from '../../support/sets.ts';
import { termFiles, TERMS, withTermSet } from '../../support/terms.ts';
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
