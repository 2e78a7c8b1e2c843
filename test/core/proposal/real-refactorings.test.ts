/** @file Refactorings and changes of all copies, on the November set. */
import { describe, expect, it } from 'vitest';
import { readClass } from '../../../core/class/model.ts';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { printJson } from '../../../core/json/print.ts';
import { changeCopies } from '../../../core/proposal/class/change-copies.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { isRetired, successorsOf } from '../../../core/set/dispositions.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import type { Json } from '../../schemas/schema-files.ts';
import { field } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { changed, type Files } from '../../support/layouts.ts';
import { applied, errorsOf, rename, retire } from '../../support/refactorings.ts';
import { checkoutOf, fileOf, review } from '../../support/sets.ts';
import { novemberFiles } from '../../support/terms.ts';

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
