import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parsedValue } from '../../../core/json/parse.ts';
import { numberFrom, type Json } from '../../../core/json/value.ts';
import { fixChanges } from '../../../core/proposal/class/file-changes.ts';
import { fileText } from '../../../core/proposal/class/file-text.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { anyJson } from '../../support/arbitraries.ts';
import {
  documentation,
  edited,
  familyClass,
  field,
  modelFrom,
  version,
} from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import {
  changed,
  FAMILY,
  familyFiles,
  INVENTED,
  inventedFiles,
  laterTierFiles,
} from '../../support/layouts.ts';
import { hasPython, pythonDumps } from '../../support/python.ts';
import {
  addition,
  changedLines,
  checkoutOf,
  editOf,
  family,
  familyWith,
  fileOf,
  review,
  sample,
  written,
} from '../../support/sets.ts';

const pathsOf = (result: ReturnType<typeof review>) => result.files.map(({ path }) => path);
const rowsIn = (text: string | null | undefined) =>
  JSON.parse(text ?? '').schemas as Record<string, unknown>[];

describe('a new class', () => {
  it('adds its file, its row and its disposition, and changes no other line', () => {
    const result = review(
      [addition(familyClass('blink', { superclasses: ['recording'] }))],
      family,
    );
    const path = `${FAMILY.dir}/imaging/blink.json`;
    expect(pathsOf(result)).toEqual([path, FAMILY.index, FAMILY.dispositions]);
    const rows = rowsIn(written(result, FAMILY.index));
    expect(JSON.stringify(rows[7])).toBe(
      JSON.stringify({
        class_name: 'blink',
        family: 'imaging',
        class_version: '1.0.0',
        superclasses: ['recording'],
        path,
        disposition: 'persist',
      }),
    );
    expect(rows.toSpliced(7, 1)).toEqual(rowsIn(family.set.index?.text));
    expect(
      changedLines(family.set.dispositions?.text, written(result, FAMILY.dispositions)),
    ).toEqual(['+        "blink": {', '+            "disposition": "persist"', '+        },']);
  });

  it.each([
    ['the one that it names', { family: 'value' }, ['recording'], 'value/'],
    ["the top, with its superclass's", {}, ['animal', 'recording'], ''],
    ['the first, when its superclass is retired', {}, ['movie'], ''],
  ])('goes into %s', (_, choice, superclasses, folder) => {
    const result = review(
      [{ ...addition(familyClass('blink', { superclasses })), ...choice }],
      family,
    );
    expect(pathsOf(result)[0]).toBe(`${FAMILY.dir}/${folder}blink.json`);
  });

  it('follows a superclass that comes later in the same proposal', () => {
    const classes = [
      addition(familyClass('child', { superclasses: ['parent'] })),
      { ...addition(familyClass('parent')), family: 'imaging' },
    ];
    expect(pathsOf(review(classes, family)).slice(0, 2)).toEqual(
      ['child', 'parent'].map((name) => `${FAMILY.dir}/imaging/${name}.json`),
    );
  });

  it('is listed under a topic at any depth', () => {
    const result = review(
      [{ ...addition(familyClass('blink')), topic: ['animals', 'imaging'] }],
      family,
    );
    expect(JSON.parse(written(result, FAMILY.topics) ?? '').topics[0].topics[0].classes).toEqual([
      'blink',
      'recording',
    ]);
  });

  it('has its disposition in the index, in a set with no file for them', () => {
    const result = review(
      [addition(familyClass('aaa', {}, {}, { maturity_level: 'draft' }))],
      checkoutOf(laterTierFiles()),
    );
    expect(pathsOf(result)).toEqual([
      'schemas/lab_eta/draft/aaa.json',
      'schemas/lab_eta/index.json',
    ]);
    expect(rowsIn(result.files[1]?.text)[5]).toEqual({
      class_name: 'aaa',
      tier: 'draft',
      maturity_level: 'draft',
      class_version: '1.0.0',
      superclasses: ['base'],
      path: 'schemas/lab_eta/draft/aaa.json',
      disposition: 'persist',
    });
  });

  it('gets the unknown keys on which all rows agree, and the indentation of its fellows', () => {
    const result = review(
      [addition(familyClass('blink', {}, {}, { status: 'proposed' }))],
      checkoutOf(inventedFiles()),
    );
    const path = `${INVENTED.dir}/proposed/blink.json`;
    expect(written(result, path)).toMatch(/^\{\n\t"document_class"/);
    expect(JSON.stringify(rowsIn(written(result, INVENTED.index))[0])).toBe(
      JSON.stringify({
        path,
        class_name: 'blink',
        stage: 'proposed',
        class_version: '1.0.0',
        licence: 'CC0',
      }),
    );
  });
});

describe('an edit', () => {
  const recording = fileOf('recording', family);
  const reworded = editOf(recording, documentation(0, 'Where.'), version('1.0.1'));

  it('stays in its family, even one that the class has moved to since', () => {
    const path = `${FAMILY.dir}/recording.json`;
    const now = familyWith({ [recording.path]: null, [path]: recording.text });
    expect(pathsOf(review([reworded], now))).toEqual([path, FAMILY.index]);
  });

  it('can be a move alone, which needs no new version', () => {
    const result = review([{ ...editOf(recording), family: 'core' }], family);
    expect(result.findings).toEqual([]);
    expect(result.files.slice(0, 2)).toEqual([
      { path: recording.path, text: null },
      { path: `${FAMILY.dir}/recording.json`, text: recording.text },
    ]);
  });

  it('has another digest with another family', () => {
    expect(proposalDigest({ operations: [{ ...reworded, family: 'core' }] })).not.toBe(
      proposalDigest({ operations: [reworded] }),
    );
  });

  it('merges with a rule that was added since', () => {
    const rule = (name: string) =>
      [['rules', 1], { name, fields: ['region'], statement: name }] as [[string, number], Json];
    const now = familyWith({ [recording.path]: edited(recording.text, rule('theirs')) });
    const result = review(
      [editOf(recording, rule('mine'))],
      now,
      new Map([[recording.blobId, recording.text]]),
    );
    expect(JSON.parse(written(result, recording.path) ?? '').rules).toHaveLength(3);
  });
});

describe('--fix', () => {
  it.each([
    ['families', () => family],
    ['later tiers', () => checkoutOf(laterTierFiles())],
    ['an invented layout', () => checkoutOf(inventedFiles())],
  ])('leaves a correct index alone: %s', (_, open) => expect(fixChanges(open().set)).toEqual([]));

  it.skipIf(!hasFixtures)("leaves the did_v2 sample's index alone", () => {
    expect(fixChanges(sample().set)).toEqual([]);
  });

  it('restores rows, their order, and notes with their escapes', () => {
    const files = familyFiles();
    const index = changed(files[FAMILY.index], ({ schemas }) => {
      schemas.push(...schemas.splice(5, 1));
      schemas.splice(
        schemas.findIndex((row: { class_name: string }) => row.class_name === 'movie'),
        1,
      );
      schemas[6].disposition_note = 'Stale.';
    });
    const dispositions = files[FAMILY.dispositions]!.replace(/ +"base": \{[^}]*\},\n/, '');
    expect(
      fixChanges(familyWith({ [FAMILY.index]: index, [FAMILY.dispositions]: dispositions }).set),
    ).toEqual([FAMILY.index, FAMILY.dispositions].map((path) => ({ path, text: files[path] })));
  });
});

describe.skipIf(!hasPython)('a file is as Python would write it', () => {
  const spellings = [
    '1e-3',
    '1.50',
    '1E5',
    '1e-7',
    '-0',
    '-0.0',
    '1e16',
    '123456789012345678',
    '0.00001',
    '9999999999999998.0',
    '1.5e300',
  ];
  const values = [
    spellings.map(numberFrom),
    'µ → 𝛼 \u007f \u2028 "\\/\t',
    ...fc.sample(anyJson, { seed: 1, numRuns: 150 }),
    ...fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 150 }),
  ].filter((value) => !/e\+?[3-9]\d\d/i.test(JSON.stringify(value).replace('1.5e300', '')));

  it('when it is new', () => {
    const texts = values.map((value) =>
      fileText(
        family.set,
        parsedValue(familyClass('a', { fields: [field('a', { default_value: value })] }))!,
        undefined,
      ),
    );
    expect(texts).toEqual(pythonDumps(texts));
    expect(texts[0]).toContain('0.001,');
  });

  it('after any edit', () => {
    const file = fileOf('recording', family);
    const places = [
      ['fields', 1, 'default_value'],
      ['fields', 2, 'constraints', 'é'],
      ['fields', 1, 'documentation'],
      ['rules', 0, 'fields'],
    ];
    const texts = values.flatMap((value) =>
      places.map((path) =>
        fileText(family.set, modelFrom(edited(file.text, [path, value])).json, file),
      ),
    );
    expect(texts).toEqual(pythonDumps(texts));
  });
});
