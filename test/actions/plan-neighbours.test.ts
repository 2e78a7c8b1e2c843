/** @file What `plan` makes of a submission when another one is merged first. */
import { describe, expect, it } from 'vitest';
import { writeIssue } from '../../core/issue/write-issue.ts';
import type { Operation } from '../../core/proposal/proposal.ts';
import { dependency, familyClass, field, type ClassOptions } from '../support/classes.ts';
import { remove, rename, retire } from '../support/refactorings.ts';
import { addition, editOf, fileOf, issueBody, review } from '../support/sets.ts';
import { addTerm, termBody, withTermSet } from '../support/terms.ts';
import { admit } from '../support/vocabulary.ts';
import { approved, Story, submitted } from './story.ts';

const has = (text: string) => expect.stringContaining(text);
const APPROVED = { labels: ['approved'], pull: 'mergeable', notices: [] };
const indicator = (name: string, keys = {}) =>
  field(name, { type: 'double', blank_value: null, default_value: null, ...keys });

/** The set has `dye` and its subclass, and `edit` starts from them. */
function withDyes() {
  const story = new Story('');
  story.push(
    addition(familyClass('dye', { fields: [indicator('indicator')] })),
    addition(familyClass('red_dye', { superclasses: ['dye'] })),
  );
  const { checkout } = story;
  const edit = (options: ClassOptions, name = 'dye'): Operation => ({
    kind: 'class',
    text: familyClass(name, options),
    base: fileOf(name, checkout).blobId,
  });
  const submit = (...operations: Operation[]) => {
    story.body = issueBody(operations, 'Better.', checkout);
    story.run(story.trigger('author', 'opened'));
  };
  return { story, edit, submit };
}

function afterNeighbour(theirs: ClassOptions, mine: ClassOptions, isApproved = true): Story {
  const { story, edit, submit } = withDyes();
  submit(edit(mine));
  if (isApproved) story.run(story.label('approved'));
  story.push(edit(theirs));
  story.run();
  return story;
}

const major = (...fields: ReturnType<typeof field>[]) => ({ version: '2.0.0', fields });
const renamed = (name: string) => major(indicator(name, { documentation: 'About indicator.' }));

describe('two edits of one class', () => {
  it.each([
    ['two renames', renamed('dye_a'), renamed('dye_b')],
    ['a removal and a rename', major(), renamed('dye_b')],
    [
      'a new type and a bound',
      major(indicator('indicator', { type: 'time' })),
      major(indicator('indicator', { constraints: { maximum: 900 } })),
    ],
  ])("%s of one field conflict, and it is the contributor's turn", (_, theirs, mine) => {
    expect(afterNeighbour(theirs, mine).seen).toMatchObject({
      labels: expect.arrayContaining(['invalid-schema']),
      pull: 'errors',
      pullBody: expect.stringMatching(/Do not merge[^]*^Part of #1$/m),
      review: has('has errors'),
      notices: [has('merge-conflict')],
    });
  });

  it('an unapproved one that now conflicts gets its errors', () => {
    expect(afterNeighbour(renamed('dye_a'), renamed('dye_b'), false).seen).toMatchObject({
      labels: expect.arrayContaining(['invalid-schema']),
      review: has('merge-conflict'),
    });
  });

  it('a rewording follows a rename, and stays approved', () => {
    const story = afterNeighbour(renamed('dye_a'), {
      version: '1.0.1',
      fields: [indicator('indicator', { documentation: 'A dye.' })],
    });
    expect(story.seen).toMatchObject(APPROVED);
    story.merge();
    expect(JSON.parse(fileOf('dye', story.checkout).text).fields).toMatchObject([
      { name: 'dye_a', documentation: 'A dye.' },
    ]);
  });

  it('one that would now do something else needs a new approval', () => {
    const story = afterNeighbour(major(field('colour')), major(field('wavelength')));
    expect(story.seen).toMatchObject({
      labels: [],
      pull: 'changed',
      review: expect.stringMatching(/Waiting for approval.*minor bump/),
      notices: [has('other changes than were approved')],
    });
    story.run(story.label('approved'));
    expect(story.seen.pull).toBe('mergeable');
  });
});

it('one dependency on a parent and on its child holds the second, until main is fixed', () => {
  const { story, edit, submit } = withDyes();
  const { main } = story;
  const withProbe = { version: '1.1.0', depends_on: [dependency('probe_id')] };
  submit(edit({ ...withProbe, superclasses: ['dye'] }, 'red_dye'));
  story.run(story.label('approved'));
  story.push(edit({ ...withProbe, fields: [indicator('indicator')] }));
  story.run();
  expect(story.seen).toMatchObject({ pull: 'errors', notices: [has('probe_id')] });
  story.reset(main);
  story.run();
  expect(story.seen).toMatchObject({ labels: ['approved'], pull: 'mergeable' });
});

describe('beside a refactoring', () => {
  it('a rename is rebuilt, unless it would edit one more class', () => {
    const story = approved(termBody(rename('entity', 'thing')));
    story.push(addition(familyClass('blink')));
    expect(story.run().outcome.kind).toBe('rebuilt');
    story.push(addition(familyClass('spout', { superclasses: ['entity'] })));
    story.run();
    expect(story.seen).toMatchObject({ labels: ['breaking-change'], pull: 'changed' });
  });

  it('a removal needs a new approval once its class has changed', () => {
    const story = approved(termBody(remove('frequency')));
    story.push(editOf(fileOf('frequency', withTermSet), [['fields', 0, 'documentation'], 'New.']));
    story.run();
    expect(story.seen.pull).toBe('changed');
  });

  it.each([
    ['frequency', remove('frequency'), 'has been removed from the set since'],
    ['text', retire('text', 'term'), 'is retired'],
  ])('an edit of `%s` is told what became of it', (name, refactoring, words) => {
    const edit = editOf(fileOf(name, withTermSet), [['fields', 0, 'documentation'], 'Another.']);
    const story = submitted(termBody(edit));
    story.push(refactoring);
    story.run();
    expect(story.seen.review).toContain(words);
  });
});

describe('two proposals of terms', () => {
  it.each([
    ['nothing else', addTerm('lick', { definition: 'Another.' }), 'changes nothing'],
    ['another id for it', addTerm('lick', { node: 'GO:1' }), 'already the name of `lick`'],
  ])('the second no longer applies if it has %s', (_, operation, message) => {
    const story = approved(termBody(operation));
    story.push(addTerm('lick'));
    story.run();
    expect(story.seen).toMatchObject({ pull: 'errors', notices: [has(message)] });
  });

  it('both add to one list, and the second keeps its search', () => {
    const cage = { ...addTerm('cage'), searched: 'OBI has only a holder.' };
    const story = approved(termBody(cage, admit('recording site', 'values', ['cage'])));
    story.push(addTerm('nest'), admit('recording site', 'values', ['nest']));
    story.run();
    expect(story.seen).toMatchObject({ ...APPROVED, pullBody: has('OBI has only a holder') });
    story.merge();
    expect(Object.values(story.main).join()).toMatch(/"name": "nest"\s*},\s*{[^}]*"name": "cage"/);
  });
});

describe('the comment on a revision', () => {
  const entity = fileOf('entity', withTermSet);

  it('has its changes and its note, once, and answers a request', () => {
    const story = submitted(termBody(addition(familyClass('pupil', { fields: [field('eye')] }))));
    story.run(story.askForChanges());
    story.run(story.trigger('author', 'edited'));
    expect(story.seen.labels, 'after a new title').toEqual(['changes-requested']);
    const operations = [addition(familyClass('pupil', { fields: [indicator('size')] }))];
    const proposal = { operations, rationale: '', note: 'As @you asked.' };
    const edit = story.edit(writeIssue(proposal, review(operations, withTermSet)).body);
    story.run(edit);
    story.run(edit);
    expect(story.seen).toMatchObject({
      labels: [],
      notices: [expect.stringMatching(/> As @&#8203;you asked\.[^]*`eye` is removed/)],
    });
  });

  it('tells a rename, and leaves out what others have merged since', () => {
    const story = submitted(
      termBody(
        editOf(entity, [['fields', 1, 'documentation'], 'First.']),
        addition(familyClass('treadmil', { fields: [field('speed')] })),
      ),
    );
    story.push(editOf(entity, [['fields', 0, 'documentation'], 'Theirs.']));
    const later = [
      editOf(fileOf('entity', story.checkout), [['fields', 1, 'documentation'], 'Second.']),
      addition(familyClass('treadmill', { fields: [field('speed')] })),
    ];
    story.run(story.edit(issueBody(later, '', story.checkout)));
    const [notice] = story.seen.notices;
    expect(notice).toContain('`treadmil` is now called `treadmill`.');
    expect(notice).toContain('Second.');
    expect(notice).not.toMatch(/Theirs|version goes|not known/);
  });
});

it('a hand-written body with too many terms is refused', () => {
  const rows = Array.from({ length: 150 }, (_, at) => `{"name":"t ${at}"},`).join('');
  const story = approved(termBody(addTerm('lick')).replace(/"proposed_terms": \[/, `$&${rows}`));
  expect(story.seen).toMatchObject({
    labels: ['invalid-schema'],
    pull: undefined,
    review: has('has 151 terms, and one issue takes 100'),
  });
});
