/** @file What `plan` makes of a submission once one of its pull requests is merged. */
import { describe, expect, it } from 'vitest';
import { planRemoval } from '../../actions/submission/plan/plan.ts';
import type { Operation } from '../../core/proposal/proposal.ts';
import { documentation, familyClass, field, version } from '../support/classes.ts';
import { remove, rename, retire } from '../support/refactorings.ts';
import { addition, editOf, fileOf } from '../support/sets.ts';
import { addTerm, changeTerm, termBody, termFiles, withTermSet } from '../support/terms.ts';
import { addPrefix, admit } from '../support/vocabulary.ts';
import { approved, type Story } from './story.ts';

const has = (text: string) => expect.stringContaining(text);
const pupil = (...fields: ReturnType<typeof field>[]) => addition(familyClass('pupil', { fields }));
const FIRST = termBody(pupil(field('size'), field('eye')));
const REVISED = termBody(pupil(field('size', { documentation: 'In pixels.' }), field('lid')));
const classIn = (story: Story, name: string) => JSON.parse(fileOf(name, story.checkout).text);

/** The first version is approved, and is merged although its revision has put it on hold. */
function mergedEarly(first: string, revised: string): Story {
  const story = approved(first);
  story.run(story.edit(revised));
  story.run(story.merge());
  return story;
}

function approveAndMerge(story: Story): void {
  story.run(story.label('approved'));
  story.run(story.merge());
}

describe('a merge of the whole', () => {
  it('is left alone, also by a later edit', () => {
    const story = approved(FIRST);
    story.run(story.merge());
    const seen = story.seen;
    expect(story.run(story.edit(REVISED))).toMatchObject({ outcome: { kind: 'ignored' } });
    expect([story.isOpen, story.seen]).toEqual([false, seen]);
  });

  it.each<[string, Operation[]]>([
    ['a class', [pupil(field('size'))]],
    ['a term and its prefix', [addPrefix(), addTerm('sleep', { node: 'MP:0011396' })]],
    ['an admitted value', [addTerm('cage'), admit('recording site', 'values', ['cage'])]],
    ['a rename', [rename('entity', 'thing')]],
    ['a removal', [remove('frequency')]],
    ['a retirement', [retire('text', 'term')]],
    ['a move to a topic', [{ ...editOf(fileOf('text', withTermSet)), topic: ['statements'] }]],
    ['a move', [{ ...editOf(fileOf('text', withTermSet)), family: 'core' }]],
  ])(
    'of %s says so on an issue that stays open, and waits again after a revert',
    (_, operations) => {
      const story = approved(termBody(...operations));
      story.run(story.merge({ closesIssue: false }));
      expect(story.seen).toMatchObject({ review: has('**Merged**'), notices: [] });
      story.run(story.comment('/approve'));
      expect(story.seen).toMatchObject({ pull: 'merged', notices: [has('merged already')] });

      story.reset(termFiles());
      story.run(story.comment('/approve'));
      expect(story.pulls.map(({ state }) => state)).toEqual(['open', 'merged']);
    },
  );

  it('that is reverted says so when its issue is reopened', () => {
    const story = approved(termBody(changeTerm('day', { synonyms: ['d'] })));
    story.run(story.merge());
    story.reset(termFiles());
    story.run(story.setOpen(true, 'maintainer'));
    expect(story.seen.review).toMatch(/Waiting[^]*no longer has all of it/);
  });
});

describe('a merge of an earlier version', () => {
  it('leaves the rest of a new class as an edit, with a version of its own', () => {
    const story = mergedEarly(FIRST, REVISED);
    expect(story.seen).toMatchObject({
      labels: ['breaking-change'],
      review: expect.stringMatching(
        /Waiting for approval.*Updates `pupil`[^]*review is of the rest/,
      ),
      notices: [
        has('Revised.'),
        expect.stringMatching(
          /earlier version was merged[^]*new class `pupil`, with `size`, `eye`/,
        ),
      ],
    });
    approveAndMerge(story);
    expect(story.seen.title).toBe('Update schema: pupil');
    expect(classIn(story, 'pupil')).toMatchObject({
      document_class: { class_version: '2.0.0' },
      fields: [{ documentation: 'In pixels.' }, { name: 'lid' }],
    });
  });

  it("reopens an issue that it has closed, and the rest keeps others' changes", () => {
    const entity = fileOf('entity', withTermSet);
    const edit = (...edits: Parameters<typeof editOf>[1][]) =>
      editOf(entity, ...edits, version('1.0.1'));
    const story = approved(termBody(edit(documentation(1, 'A mistake.'))));
    story.push(edit(documentation(0, 'Theirs.')));
    story.run();
    story.edit(termBody(edit(documentation(1, 'Second.'))));
    story.run(story.merge());
    expect(story.isOpen).toBe(true);
    expect(story.seen.notices).toEqual([
      expect.stringMatching(/earlier version was merged[^]*In `entity`, .*`documentation`/),
    ]);

    approveAndMerge(story);
    expect(classIn(story, 'entity')).toMatchObject({
      document_class: { class_version: '1.0.3' },
      fields: [{ documentation: 'Theirs.' }, { documentation: 'Second.' }],
    });
  });

  it('stays closed once its author has been told, and closes it', () => {
    const story = mergedEarly(FIRST, REVISED);
    story.run(story.setOpen(false));
    expect([story.isOpen, story.seen.review]).toEqual([false, has('**Closed.**')]);
  });

  it('makes a reworded term a change, and leaves out one that is in', () => {
    const story = mergedEarly(
      termBody(addTerm('lick'), addTerm('sniff')),
      termBody(addTerm('lick', { definition: 'Better.' }), addTerm('sniff'), addTerm('whisk')),
    );
    expect(story.seen).toMatchObject({
      review: has('Adds the term `whisk` and updates the term `lick`'),
      notices: [
        expect.stringMatching(/`whisk` is new in[^]*<ins>Better.<\/ins>/),
        has('The new term `lick`.\n- The new term `sniff`'),
      ],
    });
  });

  it('names the prefix and the admitted value that went in, and leaves only their changes', () => {
    const story = mergedEarly(
      termBody(addPrefix(), admit('recording site', 'values', ['device'])),
      termBody(
        addPrefix('MP', { label: 'Phenotypes' }),
        admit('recording site', 'values', ['device']),
      ),
    );
    expect(story.seen.notices.at(-1)).toMatch(/went in with.*\n\n- .*`device`.*\n- .*`MP`/);
    story.run(story.label('approved'));
    expect(story.seen.title).toBe('Update prefix: MP');
  });

  it.each<[string, Operation, string]>([
    ['rename', rename('text', 'prose'), 'The class is renamed to `prose`.'],
    ['removal', remove('text'), 'The class is removed.'],
    [
      'retirement',
      retire('text', 'term'),
      'The class is retired: tools make no new documents of it.',
    ],
    ['move', { ...editOf(fileOf('text', withTermSet)), family: 'core' }, 'It moved from'],
  ])('names the %s that went in, and leaves it out of the rest', (_, operation, words) => {
    const story = mergedEarly(termBody(operation), termBody(operation, addTerm('lick')));
    expect(story.seen.notices.at(-1)!.match(/^- .*/gm)).toEqual([has(`- \`text\`: ${words}`)]);
    story.run(story.label('approved'));
    expect(story.seen.title).toBe('Add term: lick');
  });
});

it('tells a rename before the edits that follow from it', () => {
  const renamed = rename('statement', 'claim');
  const story = mergedEarly(termBody(renamed), termBody(renamed, addTerm('lick')));
  expect(story.seen.notices.at(-1)).toMatch(/:\n\n- `statement`: The class is renamed[^]*In `/);
});

it.each([
  ['deleted', 'was deleted'],
  ['transferred', 'another repository'],
] as const)('a %s issue closes its pull request, and tells it why', (how, reason) => {
  const { branch, thread } = approved(FIRST).snapshot();
  expect(planRemoval(1, how, branch, thread.pulls[0])).toMatchObject({
    branch: 'deleted',
    pull: { state: 'closed' },
    notices: [{ on: 'pull request', text: has(reason) }],
  });
});
