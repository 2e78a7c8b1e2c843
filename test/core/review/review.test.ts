import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withValue, type JsonPath } from '../../../core/json/path.ts';
import { printFile } from '../../../core/json/print.ts';
import { isObject, type Json } from '../../../core/json/value.ts';
import { hasErrors } from '../../../core/proposal/review.ts';
import { anyJson, damaged, seeded, trickyText } from '../../support/arbitraries.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import { example, SET_DIR } from '../../support/sets.ts';
import * as build from '../../support/classes.ts';
import * as sets from '../../support/sets.ts';

const { classText, documentation, edited, field, modelFrom, version } = build;
const { addition, editOf, exampleWith, exampleWithClasses, fileOf, real, review } = sets;
const rules = (findings: { rule: string }[]): string[] => findings.map(({ rule }) => rule);

describe('a fault from before', () => {
  const faulty = classText('faulty', {
    superclasses: ['base', 'amplifer'],
    fields: [field('Bad'), field('name')],
  });
  const on = exampleWithClasses(
    faulty,
    classText('heir', { superclasses: ['faulty'], fields: [field('Worse')] }),
  );
  const edit = (...edits: build.Edit[]): ReturnType<typeof editOf> =>
    editOf(fileOf('faulty', on), version('2.0.0'), ...edits);

  it('is kept apart and does not block, also when its field moves', () => {
    const result = review([edit([['fields'], [field('first'), field('Bad'), field('name')]])], on);
    expect(result.findings).toEqual([]);
    expect(rules(result.oldFindings)).toEqual([
      'name-format',
      'field-name-reserved',
      'superclass-unknown',
    ]);
    expect(result.files).not.toEqual([]);
  });

  it('does not excuse a new one of its kind', () => {
    const result = review([edit([['fields', 2], field('Worse')])], on);
    expect(result).toMatchObject({ findings: [{ pointer: '/fields/2/name' }], files: [] });
  });

  it('stays old when a near name turns up', () => {
    expect(review([edit(), addition(classText('amplifier'))], on).findings).toEqual([]);
  });

  it('does not block when it is a repeated key', () => {
    const text = classText('twice').replace('"fields"', '"fields": [], "fields"');
    const proposed = {
      kind: 'class',
      text: text.replace('1.0.0', '1.0.1'),
      base: sets.blobIdOf(text),
    };
    expect(review([proposed], exampleWithClasses(text)).findings).toEqual([]);
  });

  it('does not block when it is an unreadable file elsewhere', () => {
    const broken = exampleWith({ 'draft/broken.json': '{' });
    expect(review([addition(classText('fine'))], broken).findings).toEqual([]);
  });

  it.skipIf(!hasFixtures)('leaves the real hartley_calc editable', () => {
    const result = review([editOf(fileOf('hartley_calc', real()), version('9.0.0'))], real());
    expect(result.findings).toEqual([]);
    expect(rules(result.oldFindings)).toContain('meta-schema');
  });
});

describe('the set as it would be', () => {
  it('lets classes of one proposal refer to each other', () => {
    const subclass = classText('heir', { superclasses: ['parent'] });
    const result = review([addition(subclass), addition(classText('parent'))]);
    expect(result.findings).toEqual([]);
    expect(result.files).toHaveLength(3);
  });

  it('blocks a change that breaks an untouched descendant, once', () => {
    const on = exampleWithClasses(classText('heir', { superclasses: ['direction_tuning'] }));
    const edit = editOf(fileOf('epoch'), version('1.1.0'), [['fields', 4], field('settings')]);
    expect(review([edit], on)).toMatchObject({
      findings: [
        {
          rule: 'placement-clash',
          className: 'direction_tuning',
          pointer: '/document_class/superclasses',
        },
      ],
      files: [],
    });
  });

  it('warns of descendants that become more mature than their superclass', () => {
    const { findings } = review([editOf(fileOf('element'), build.tier('draft'), version('1.0.1'))]);
    expect(findings).toMatchObject([
      { rule: 'superclass-maturity', className: 'probe' },
      { rule: 'superclass-maturity', className: 'sorted_unit' },
    ]);
  });

  it('does not give a class the ancestors of the one whose name it takes', () => {
    const text = classText('spike_sorting', { fields: [field('settings')] });
    expect(rules(review([addition(text)]).findings)).toEqual(['name-in-use']);
  });
});

describe('after the class has changed', () => {
  const subject = fileOf('subject');
  const bases = new Map([[subject.blobId, subject.text]]);
  const long = (end: string): build.Edit =>
    documentation(0, `${'Much the same. '.repeat(20)}${end}`);
  const on = exampleWith({
    [subject.path]: edited(subject.text, long('Theirs'), version('1.2.1')),
  });

  it('shows where two long values in conflict differ', () => {
    const { findings, files } = review(
      [editOf(subject, long('Mine'), version('1.2.1'))],
      on,
      bases,
    );
    expect(findings).toMatchObject([
      { message: expect.stringMatching(/local_identifier.*Theirs.*Mine/) },
    ]);
    expect(files).toEqual([]);
  });

  it('does not bump again for an edit that is already in', () => {
    const { findings } = review([editOf(subject, long('Theirs'), version('1.2.1'))], on, bases);
    expect(rules(findings)).toEqual(['no-change']);
  });

  it('refuses a base that is another class', () => {
    const other = new Map([[subject.blobId, fileOf('probe').text]]);
    expect(rules(review([editOf(subject, version('2.0.0'))], on, other).findings)).toContain(
      'base-unknown',
    );
  });

  function pathsIn(value: Json): JsonPath[] {
    const children = Array.isArray(value)
      ? [...value.entries()]
      : Object.entries(isObject(value) ? value : {});
    return [
      [],
      ...children.flatMap(([step, child]) => pathsIn(child).map((path) => [step, ...path])),
    ];
  }

  it('takes any text, and writes only inside the set and only without errors', () => {
    const { json } = modelFrom(subject.text);
    const misshapen = fc
      .tuple(
        fc.constantFrom(...pathsIn(json)),
        fc.oneof(anyJson, trickyText, fc.constant(undefined)),
      )
      .map(([path, value]) => printFile(withValue(json, path, value)));
    const texts = fc.oneof(trickyText, damaged(subject.text), misshapen, misshapen);
    const base = fc.constantFrom(null, subject.blobId, fileOf('subject', on).blobId);
    const property = fc.property(texts, base, (text, from) => {
      const result = review([{ kind: 'class', text, base: from }], on, bases);
      expect(result.files.length === 0).toBe(hasErrors(result));
      for (const { path } of result.files) {
        expect(path).toMatch(/^schemas\/V_delta\/(index|(stable|draft|deprecated)\/\w+)\.json$/);
      }
    });
    fc.assert(property, seeded(1_000));
  });
});

it('never writes a class over another file of the set', () => {
  const { set } = example;
  const loose = {
    ...example,
    set: {
      ...set,
      format: {
        ...set.format,
        paths: { ...set.format.paths, topics: `${SET_DIR}/draft/sample.json` },
      },
    },
  };
  const { findings, files } = review([addition(classText('sample'))], loose);
  expect(findings).toMatchObject([{ rule: 'file-outside-tiers' }]);
  expect(files).toEqual([]);
});

it('does not ask a submission for a default, but refuses to pass over a wrong one', () => {
  const eye = (default_value: string) =>
    field('eye', { mustBeNonEmpty: true, default_value, constraints: { enum: ['left', 'right'] } });
  const rulesFor = (value: string) =>
    review([addition(classText('sample', { fields: [eye(value)] }))]).findings.map(
      ({ rule }) => rule,
    );
  expect([rulesFor(''), rulesFor('both')]).toEqual([[], ['default-enum']]);
});
