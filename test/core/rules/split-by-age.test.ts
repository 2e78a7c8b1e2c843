import { expect, it } from 'vitest';
import { checkSet } from '../../../core/rules/check-set.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import {
  classText,
  familyClass,
  field,
  structure,
  fieldOfType,
  version,
} from '../../support/classes.ts';
import { worded } from '../../support/messages.ts';
import {
  editOf,
  exampleWithClasses,
  family,
  familyWith,
  fileOf,
  review,
} from '../../support/sets.ts';

const rulesOf = (findings: { rule: string }[]) => findings.map(({ rule }) => rule);
const pathOf = (name: string) => fileOf('base', family).path.replace('base', name);

it('an old error stays old when its advice turns into a suggestion', () => {
  const on = familyWith({
    [pathOf('rig')]: familyClass('rig', { fields: [field('a')] }),
    [pathOf('sub_rig')]: familyClass(
      'sub_rig',
      { superclasses: ['rig'] },
      { require_inherited: ['speed'] },
    ),
  });
  const added = editOf(fileOf('rig', on), [['fields', 1], field('speeds')], version('1.1.0'));
  const { findings, after } = review([added], on);
  const said = (set: SchemaSet) =>
    worded(checkSet(set, on.validate)).find(({ rule }) => rule === 'require-inherited')?.message;
  expect([said(on.set), said(after)]).toEqual([
    expect.stringContaining('Remove it'),
    expect.stringContaining('Did you mean `speeds`'),
  ]);
  expect(findings).toEqual([]);
});

it('an old error follows its field into a renamed structure', () => {
  const on = exampleWithClasses(classText('rig', { fields: [structure('s', [field('Bad')])] }));
  const renamed = review([editOf(fileOf('rig', on), [['fields', 0, 'name'], 't'])], on);
  expect(rulesOf(renamed.findings)).toEqual(['version-bump']);
  expect(rulesOf(renamed.oldFindings)).toEqual(['name-format']);
  const worse = review([editOf(fileOf('rig', on), [['fields', 0, 'fields', 0, 'name'], 'B'])], on);
  expect(rulesOf(worse.findings)).toContain('name-format');
});

it('the same error in another field is new, also where the two names read the same', () => {
  const [a, b] = ['a', 'b'].map((end) => 'x'.repeat(90) + end) as [string, string];
  const wrong = { minimum: 2, maximum: 1 };
  const fields = [fieldOfType(a, 'double', { constraints: wrong }), fieldOfType(b, 'double')];
  const on = exampleWithClasses(classText('rig', { fields }));
  const moved = editOf(
    fileOf('rig', on),
    [['fields', 0, 'constraints'], {}],
    [['fields', 1, 'constraints'], wrong],
  );
  expect(rulesOf(review([moved], on).findings)).toContain('bounds-order');
});
