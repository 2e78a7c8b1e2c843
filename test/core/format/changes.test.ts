import { describe, expect, it } from 'vitest';
import { reachedBy } from '../../../core/compare/record-change.ts';
import { formatGaps } from '../../../core/format/format-gaps.ts';
import { choicesAt, typeNames } from '../../../core/format/meta-schema.ts';
import { newClass, newField } from '../../../core/format/new-entry.ts';
import { plainSchema } from '../../../core/format/plain-schema.ts';
import { printJson } from '../../../core/json/print.ts';
import { classText, field } from '../../support/classes.ts';
import { tempRepo } from '../../support/cli.ts';
import { hasFixtures, projectRoot } from '../../support/fixtures.ts';
import { changed, CONFIG, filesOf } from '../../support/layouts.ts';
import {
  addition,
  checkoutOf,
  example,
  fileOf,
  real,
  review,
  SET_DIR,
} from '../../support/sets.ts';
import { novemberFiles } from '../../support/terms.ts';

const length = classText('length', {
  fields: [field('length', { type: 'length', fields: [field('meters')] })],
});
const rulesOf = ({ findings }: ReturnType<typeof review>) => findings.map(({ rule }) => rule);

describe.skipIf(!hasFixtures)('on the real sets', () => {
  it('refuses a class that takes the units from the other types', () => {
    expect(rulesOf(review([addition(length)], real()))).toContain('format-loss');
  });

  it("reports a new name for `time`'s amount, with the classes that use the type", () => {
    const november = checkoutOf(novemberFiles());
    const { text, blobId } = fileOf('time', november);
    const renamed = text.replace('"name": "seconds"', '"name": "secs"');
    const { findings, classes } = review(
      [{ kind: 'class', text: renamed, base: blobId }],
      november,
    );
    expect(findings).toContainEqual(
      expect.objectContaining({
        rule: 'format-change',
        message: expect.stringContaining('`time` would lose its units'),
      }),
    );
    expect(reachedBy(classes[0]!, 'type')).toEqual(['time_reference']);
  });
});

it("reports a maintainer's own commit too, unless the config settles the guess", () => {
  const repo = tempRepo({ git: true });
  repo.write(`${SET_DIR}/draft/length.json`, length);
  expect(repo.run('check', '--base', 'HEAD').stdout).toContain('format-loss');
  repo.write(CONFIG, '{"format": {"valueClasses": false}}');
  expect(repo.run('check', '--base', 'HEAD').stdout).not.toContain('format-');
  repo.write(CONFIG, '{"format": {"valueClasses": true}}');
  expect(repo.run('check').stderr).toContain('valueClasses');
});

describe('a meta-schema', () => {
  const path = example.set.format.paths.metaSchema;
  const original = [...example.set.metaFiles.values()].find((file) => file.path === path)!.text;
  const textWith = (change) =>
    changed(original, (json) => {
      const definition = json.properties.fields.items.$ref
        .split('/')
        .slice(1)
        .reduce((at, step) => at[step], json);
      change(json, definition);
    });
  const setWith = (change) =>
    checkoutOf({ ...filesOf(projectRoot, SET_DIR), [path]: textWith(change) });

  it('is followed through a required `const`, `allOf` and `oneOf`', () => {
    const on = setWith((json, definition) => {
      json.properties.kind = { const: 'class' };
      json.required.push('kind');
      delete definition.additionalProperties;
      definition.allOf = [
        ...(definition.allOf ?? []),
        { properties: { scope: { enum: ['lab', 'all'] } }, required: ['scope'] },
      ];
      definition.properties.type = {
        oneOf: definition.properties.type.enum.map((name) => ({ const: name, description: name })),
      };
    });
    const { format } = on.set;
    const value = {
      ...newClass(format, 'sample'),
      fields: [newField(format, 'a', 'double', { documentation: 'A.' })],
    };
    expect(value).toMatchObject({ kind: 'class', fields: [{ scope: 'lab' }] });
    expect(review([addition(printJson(value))], on).findings).toEqual([]);
    expect([typeNames(format.metaSchema), formatGaps(format)]).toEqual([
      typeNames(example.set.format.metaSchema),
      [],
    ]);
  });

  it('that cannot be followed is named by `build` and `doctor`', () => {
    const repo = tempRepo();
    repo.write(
      path,
      textWith((_, definition) => {
        definition.properties.type = { type: 'string', pattern: '^\\w+$' };
        definition.anyOf = [{ properties: { scope: { type: 'string' } } }];
      }),
    );
    const gaps = /`scope` only under `anyOf`[^]*no list of field types/;
    expect(repo.run('build', '--out', 'site').stderr).toMatch(gaps);
    expect(repo.run('doctor').stdout).toMatch(gaps);
  });
});

it('reads a meta-schema that refers to itself through `allOf`', () => {
  const again = { allOf: [{ $ref: '#/definitions/field' }] };
  const properties = {
    type: { const: 'char' },
    fields: { items: { ...again, description: 'A part.' } },
    twin: { ...again, type: 'object' },
  };
  const plain = plainSchema({
    properties: { fields: { items: again } },
    definitions: { field: { properties } },
  });
  expect(choicesAt(plain, ['fields', 0, 'fields', 0, 'twin', 'type'])).toEqual(['char']);
});
