import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { usualRows } from '../../core/guide/usual-rows.ts';
import profileSchema from '../../core/profile/profile.schema.json' with { type: 'json' };
import { NO_PROFILE, type PlanProfile } from '../../core/profile/profile.ts';
import { unknownNames } from '../../core/profile/read-profile.ts';
import { notesFor } from '../../core/proposal/review-notes.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import builtIn from '../../profiles/did_v2.json' with { type: 'json' };
import { hasFixtures, projectRoot } from '../support/fixtures.ts';
import { profileOf } from '../support/plans.ts';
import { checkoutOf, example, review } from '../support/sets.ts';
import { addTerm, changeTerm, novemberFiles, withTermSet } from '../support/terms.ts';
import { addPrefix, addUnit, admit } from '../support/vocabulary.ts';

const { set } = withTermSet;

it('ships a profile that its schema accepts, whose rows name only its own rows and entities', () => {
  const validate = compileShape(profileSchema);
  expect([validate(builtIn), validate.errors]).toEqual([true, null]);
  const rows = usualRows(builtIn.plan as PlanProfile);
  expect(rows.map(({ name }) => name)).toEqual(
    expect.arrayContaining(rows.flatMap(({ of, from }) => of ?? from ?? [])),
  );
  expect(Object.keys(builtIn.plan.entities)).toEqual(
    expect.arrayContaining(rows.flatMap(({ about }) => about ?? [])),
  );
});

it.skipIf(!hasFixtures)(
  'has a sentence for each class of the November set, and names nothing that it lacks',
  () => {
    const november = checkoutOf(novemberFiles()).set;
    const { classes, plan } = profileOf(november);
    expect([...november.classes.keys()].filter((name) => !classes[name]?.sentence)).toEqual([]);
    expect(unknownNames(november, JSON.stringify(builtIn), profileOf(november))).toEqual([]);
    expect(Object.keys(plan!.entities)).toEqual(Object.keys(builtIn.plan.entities));
  },
);

it('says nothing of a set that it does not fit, unless the repository does', () => {
  expect(profileOf(example.set)).toEqual(NO_PROFILE);
  expect(profileOf(example.set, { classes: { base: { sentence: 'Ours.' } } }).classes).toEqual({
    base: { sentence: 'Ours.' },
  });
});

it('leaves out the entries whose classes or fields the set lacks', () => {
  const { classes, plan } = profileOf(set);
  expect(classes).not.toHaveProperty('dose');
  expect(plan?.places).toEqual({ events: 'time' });
  expect(plan?.recipes.injection?.rows).toEqual([]);
  expect(plan?.recipes.animal?.rows.map(({ name }) => name)).toEqual([
    'subject id',
    'species',
    'sex',
    'body weight',
  ]);
});

it("lays a repository's file over it, key by key", () => {
  const { classes, links } = profileOf(set, {
    links: null,
    classes: { mass: { sentence: 'Ours.' }, time: null },
  });
  expect([classes.mass, classes.time, links]).toEqual([
    { sentence: 'Ours.', words: ['weight'] },
    undefined,
    {},
  ]);
});

it.each([
  [{ classes: { mass: { sentense: 'A.' } } }, 'sentense'],
  [{ links: { Guide: 'javascript:alert(1)' } }, 'Guide'],
  [{ plan: { recipes: { own: { title: 'Own' } } } }, 'rows'],
])('refuses %j, and names the file and the key', (own, key) => {
  expect(() => profileOf(set, own)).toThrow(new RegExp(`^profile.json: .*${key}`));
});

it("names what a repository's file says in vain, and the example's says nothing so", () => {
  const unknownIn = (own: object) => unknownNames(set, JSON.stringify(own), profileOf(set, own));
  const rows = [
    { name: 'fine' },
    { name: 'lost', about: 'animl' },
    { name: 'orphan', is: 'part', of: 'nosuch' },
  ];
  const plan = { fields: { 'entity.nick': [] }, recipes: { own: { title: 'Own', rows } } };
  expect(unknownIn({ classes: { obsevation: {}, gone: null }, plan })).toEqual([
    'obsevation',
    'entity.nick',
    'lost',
    'orphan',
  ]);
  expect(
    unknownIn(JSON.parse(readFileSync(join(projectRoot, 'example/profile.json'), 'utf8'))),
  ).toEqual([]);
});

it.each([
  [[addTerm('pons')], ['stagedTerm']],
  [[addUnit('week', 'second', 604_800, 'om:week')], ['unit']],
  [
    [addPrefix(), admit('recording site', 'values', ['device'])],
    ['prefix', 'closedList'],
  ],
  [[changeTerm('day', { definition: 'Another.' })], []],
])('has the notes for reviewers that a proposal calls for', (operations, expected) => {
  const notes = Object.fromEntries(
    ['closedList', 'stagedTerm', 'unit', 'prefix', 'valueKind'].map((key) => [key, key]),
  );
  expect(notesFor(review(operations, withTermSet), notes)).toEqual(expected);
});
