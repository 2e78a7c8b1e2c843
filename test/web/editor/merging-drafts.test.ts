import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { readClass } from '../../../core/class/model.ts';
import { printFile } from '../../../core/json/print.ts';
import { pendingIn } from '../../../web/editor/draft/entry-tree.ts';
import { readDraft } from '../../../web/editor/draft/draft-format.ts';
import {
  addedClass,
  classesOf,
  editedClass,
  nameOf,
  type Draft,
} from '../../../web/editor/draft/draft.ts';
import { withCopy } from '../../../web/editor/draft/revised.ts';
import {
  asNewSubmission,
  withSet,
  withSubmission,
  withMerged,
} from '../../../web/editor/merge/flows.ts';
import { classJson, classText, field } from '../../support/classes.ts';
import { addition, example, exampleWithClasses, fileOf, issueBody } from '../../support/sets.ts';
import { draftOf, openForm, reloaded } from './form.ts';
import { merged, submission } from './merges.ts';

const { format } = example.set;
const documented = (name: string, documentation: string) => field(name, { documentation });
const lensJson = (...fields: ReturnType<typeof field>[]) => classJson('lens', { fields });
const setWith = (...fields: ReturnType<typeof field>[]) =>
  exampleWithClasses(printFile(lensJson(...fields)));
const fieldsOf = (draft: Draft, at = 0) =>
  readClass(classesOf(draft)[at]!.root.json).fields.map(
    ({ name, documentation }) => `${name}: ${documentation}`,
  );
const namesOf = (draft: Draft) =>
  classesOf(draft).map((item) => `${item.base ? 'edit' : 'new'} ${nameOf(item)}`);
const LENS = [{ kind: 'class', name: 'lens' }];

describe('the five merges', () => {
  const START = ['maker', 'coating', 'mount'];
  const change = fc.record({
    // A new name may come with a move and new words, after which no guess could find the field.
    isRenamed: fc.boolean(),
    isMoved: fc.boolean(),
    describedBy: fc.constantFrom('nobody', 'mine', 'theirs'),
    theyRequire: fc.boolean(),
  });
  const FLOWS = {
    'the set has moved': (start: ReturnType<typeof field>[], theirs: typeof start) => ({
      begun: draftOf(editedClass(fileOf('lens', setWith(...start)))),
      merge: (mine: Draft) => merged(setWith(...theirs).set, (run) => withSet(run, mine)),
    }),
    'the name is taken': (start: ReturnType<typeof field>[], theirs: typeof start) => ({
      begun: submission(example.set, [addedClass(lensJson(...start))]),
      merge: (mine: Draft) => {
        const taken = merged(setWith(...start).set, (run) => withSet(run, mine, LENS)).draft;
        return merged(setWith(...theirs).set, (run) => withSet(run, reloaded(taken)));
      },
    }),
    'add to my submission': (start: ReturnType<typeof field>[], theirs: typeof start) => {
      const on = setWith(...start);
      const sent = submission(on.set, [editedClass(fileOf('lens', on), lensJson(...theirs))]);
      return {
        begun: draftOf(editedClass(fileOf('lens', on))),
        merge: (mine: Draft) => merged(on.set, (run) => withSubmission(run, mine, sent)),
      };
    },
    'the issue was edited': (start: ReturnType<typeof field>[], theirs: typeof start) => ({
      begun: submission(example.set, [addedClass(lensJson(...start))]),
      merge: (mine: Draft) =>
        merged(example.set, (run) =>
          withSubmission(run, mine, submission(example.set, [addedClass(lensJson(...theirs))])),
        ),
    }),
    'the submission was merged': (start: ReturnType<typeof field>[], theirs: typeof start) => ({
      begun: submission(example.set, [addedClass(lensJson(...start))]),
      merge: (mine: Draft) =>
        merged(setWith(...theirs).set, (run) =>
          asNewSubmission(run, mine, { merged: LENS, isComplete: true }),
        ),
    }),
  };

  it.each(Object.entries(FLOWS))(
    'when %s, each change goes to its own field, and nothing is asked',
    (_, flow) => {
      const run = (
        changes: (typeof change extends fc.Arbitrary<infer T> ? T : never)[],
        isReloaded: boolean,
      ) => {
        const words = (at: number, side: string) =>
          changes[at]!.describedBy === side ? `By ${side}, ${at}.` : `Field ${at}.`;
        const theirs = START.map((name, at) =>
          field(name, {
            documentation: words(at, 'theirs'),
            mustBeNonEmpty: changes[at]!.theyRequire,
          }),
        );
        const { begun, merge } = flow(
          START.map((name, at) => documented(name, `Field ${at}.`)),
          [...theirs, documented('theirs', 'Added.')],
        );
        const form = openForm(format, begun);
        for (const [at, { isRenamed, isMoved }] of changes.entries()) {
          form.set(['fields', at, 'documentation'], words(at, 'mine'));
          if (isRenamed) form.set(['fields', at, 'name'], ['x', 'yy', 'zzz'][at]);
          if (isMoved) form.moveUp(['fields'], at);
        }
        form.add(['fields'], field('mine', { type: 'double', documentation: 'Added too.' }));

        const { draft } = merge(isReloaded ? reloaded(form.draft()) : form.draft());
        const expected = changes.map(({ isRenamed, describedBy, theyRequire }, at) => [
          isRenamed ? ['x', 'yy', 'zzz'][at] : START[at],
          describedBy === 'nobody' ? `Field ${at}.` : words(at, describedBy),
          theyRequire,
        ]);
        const fields = readClass(draft.items[0]!.root.json).fields.map(({ json }) => [
          json.name,
          json.documentation,
          json.mustBeNonEmpty,
        ]);
        expect(draft.items).toHaveLength(1);
        expect(fields.sort()).toEqual(
          [...expected, ['mine', 'Added too.', false], ['theirs', 'Added.', false]].sort(),
        );
      };
      fc.assert(fc.property(fc.array(change, { minLength: 3, maxLength: 3 }), fc.boolean(), run), {
        seed: 29,
        numRuns: 40,
      });
    },
  );
});

describe('when the set has moved', () => {
  const [before, later] = [
    setWith(field('maker'), field('coating')),
    setWith(field('new'), documented('maker', 'Theirs.'), field('coating')),
  ];
  const editing = () => openForm(format, draftOf(editedClass(fileOf('lens', before))));

  it('asks where both changed one thing, follows the answer, and starts from the new file', () => {
    const form = editing();
    form.set(['fields', 0, 'documentation'], 'Mine.');
    const results = ['current', 'proposed'].map((key) =>
      merged(later.set, (run) => withSet(run, form.draft()), key),
    );
    expect(results.map(({ draft }) => fieldsOf(draft)[1])).toEqual([
      'maker: Theirs.',
      'maker: Mine.',
    ]);
    expect(results[0]!.asked).toEqual(['lens: `documentation` of field `maker`']);
    expect(classesOf(results[0]!.draft)[0]!.base!.blobId).toBe(
      later.set.classes.get('lens')!.blobId,
    );
  });

  it.each([
    ['is free', 'lens', []],
    ['is now that of another class', fileOf('lens', before).blobId, [classText('lens')]],
  ])('follows a renamed class whose old name %s', (_, known, others) => {
    const form = editing();
    form.set(['fields', 0, 'documentation'], 'Mine.');
    const renamed = classText('optic', { fields: [field('maker'), field('coating')] });
    const set = {
      ...exampleWithClasses(renamed, ...others).set,
      newNameOf: (key: string) => (key === known ? 'optic' : undefined),
    };
    const { draft, notes } = merged(set, (run) => withSet(run, form.draft()));
    expect([namesOf(draft), fieldsOf(draft), notes]).toEqual([
      ['edit optic'],
      ['maker: Mine.', 'coating: About coating.'],
      ['`lens` has been renamed to `optic`, and this draft follows it.'],
    ]);
  });

  it('keeps pending text with its field, and hands back what has lost its place', () => {
    const form = editing();
    form.leave(['fields', 1, 'constraints', 'maxLength'], '1e');
    const { draft } = merged(later.set, (run) => withSet(run, form.draft()));
    expect(pendingIn(draft.items[0]!.root)).toEqual([['/fields/2/constraints/maxLength', '1e']]);
    expect(
      merged(setWith(field('maker')).set, (run) => withSet(run, form.draft())).notes.at(-1),
    ).toMatchObject({ text: '1e' });
  });

  it('does not take an added field for one that was removed or renamed', () => {
    const [start, theirs] = [documented('size', ''), documented('size', 'Theirs.')].map((size) =>
      setWith(size),
    );
    const [replaced, reused] = [0, 1].map(() =>
      openForm(format, draftOf(editedClass(fileOf('lens', start)))),
    );
    replaced!.remove(['fields'], 0);
    replaced!.add(['fields'], documented('coating', ''));
    expect(
      fieldsOf(merged(theirs!.set, (run) => withSet(run, replaced!.draft()), 'proposed').draft),
    ).toEqual(['coating: ']);
    reused!.set(['fields', 0, 'name'], 'width');
    reused!.add(['fields'], documented('size', ''));
    reused!.moveUp(['fields'], 1);
    expect(
      fieldsOf(merged(theirs!.set, (run) => withSet(run, reloaded(reused!.draft()))).draft),
    ).toEqual(['size: ', 'width: Theirs.']);
  });

  it('leaves unfinished JSON alone', () => {
    const form = editing();
    form.leave([], '{');
    expect(merged(later.set, (run) => withSet(run, form.draft())).draft.items).toEqual(
      form.draft().items,
    );
  });

  it('merges an edit whose name was changed in the JSON into that one class', () => {
    const form = editing();
    form.set(CLASS_NAME_PATH, 'optic');
    const { draft } = merged(later.set, (run) => withSet(run, form.draft()));
    expect([namesOf(draft), fieldsOf(draft).length]).toEqual([['edit optic'], 3]);
  });

  it('makes a new class of one that has left the set', () => {
    const { draft, notes } = merged(example.set, (run) => withSet(run, editing().draft()));
    expect([namesOf(draft), notes]).toEqual([
      ['new lens'],
      [expect.stringContaining('no longer in the set')],
    ]);
  });

  it("knows a field that the draft's own submission has brought", () => {
    const sent = editedClass(
      fileOf('lens', before),
      lensJson(field('maker'), field('coating'), field('colr')),
    );
    const form = openForm(format, submission(before.set, [sent]));
    form.set(['fields', 2, 'name'], 'colour');
    const { draft } = merged(setWith(field('maker'), field('coating'), field('colr')).set, (run) =>
      withSet(run, form.draft()),
    );
    expect(fieldsOf(draft).slice(2)).toEqual(['colour: About colr.']);
  });
});

describe('when the issue was edited', () => {
  const wheel = (name: string, ...more: ReturnType<typeof field>[]) =>
    addedClass(classJson(name, { fields: [field('speed'), ...more] }));
  const sent = (...items: Parameters<typeof draftOf>) => submission(example.set, items);
  const join = (mine: Draft, theirs: Draft, ...keys: string[]) =>
    merged(example.set, (run) => withSubmission(run, mine, theirs), ...keys);

  it('follows a class that was renamed there, with the references to it', () => {
    const form = openForm(format, sent(wheel('treadmil')));
    form.add(['fields'], field('slope'));
    const mine = openForm(format, {
      ...form.draft(),
      items: [...form.draft().items, addedClass(classJson('belt', { superclasses: ['treadmil'] }))],
    });
    const { items } = openForm(format, join(mine.draft(), sent(wheel('treadmill'))).draft).draft();
    expect(items.map(({ root }) => readClass(root.json))).toMatchObject([
      { name: 'treadmill', fields: [{ name: 'speed' }, { name: 'slope' }] },
      { name: 'belt', superclasses: ['treadmill'] },
    ]);
  });

  it('asks about a rename that it can only guess', () => {
    const form = openForm(format, sent(wheel('treadmil')));
    form.add(['fields'], field('slope'));
    const theirs = sent(wheel('treadmill', field('width')));
    expect(namesOf(join(form.draft(), theirs, 'same').draft)).toEqual(['new treadmill']);
    expect(namesOf(join(form.draft(), theirs, 'other', 'keep').draft)).toEqual([
      'new treadmil',
      'new treadmill',
    ]);
  });

  it('follows a class that was renamed here, however much else has changed', () => {
    const form = openForm(format, sent(wheel('treadmil')));
    form.set(CLASS_NAME_PATH, 'belt');
    form.remove(['fields'], 0);
    const { draft } = join(reloaded(form.draft()), sent(wheel('treadmil', field('width'))));
    expect([namesOf(draft), fieldsOf(draft)]).toEqual([['new belt'], ['width: About width.']]);
  });

  it('drops what one side removed, and asks if the other has changed it', () => {
    const begun = sent(wheel('belt'), addedClass(classJson('mirror')));
    expect(namesOf(join(begun, sent(wheel('belt'))).draft)).toEqual(['new belt']);
    const mine = { ...begun, items: begun.items.slice(1) };
    const theirs = sent(wheel('belt', field('width')), addedClass(classJson('mirror')));
    expect(namesOf(join(mine, theirs, 'remove').draft)).toEqual(['new mirror']);
    expect(namesOf(join(mine, theirs, 'keep').draft)).toEqual(['new mirror', 'new belt']);
  });

  it('merges the rationale, and asks if both have changed it', () => {
    const [begun, theirs] = ['First.', 'Reworded.'].map((text) =>
      submission(example.set, [wheel('belt')], text),
    );
    expect(join(begun!, theirs!).draft).toMatchObject({
      rationale: 'Reworded.',
      revised: { rationale: 'Reworded.' },
    });
    expect(join({ ...begun!, rationale: 'Mine.' }, theirs!, 'both').draft.rationale).toBe(
      'Reworded.\n\nMine.',
    );
    expect(join({ ...draftOf(wheel('rail')), rationale: 'Second.' }, begun!).draft.rationale).toBe(
      'First.\n\nSecond.',
    );
  });

  it('starts from the version that was pasted into the issue, and asks if it cannot tell whether it was', () => {
    const form = openForm(format, sent(wheel('belt')));
    form.add(['fields'], field('colr'));
    const mine = reloaded({ ...form.draft(), revised: withCopy(form.draft(), 'copy') });
    const theirs = sent(wheel('belt', documented('colour', 'About colr.')));
    expect(fieldsOf(join(mine, theirs, 'pasted').draft).slice(1)).toEqual(['colour: About colr.']);
    expect(fieldsOf(join(mine, theirs, 'unsent').draft)).toHaveLength(3);
    const pasted = sent(wheel('belt', field('colr')));
    expect(
      fieldsOf(join(mine, { ...pasted, revised: { ...pasted.revised!, digest: 'copy' } }).draft),
    ).toHaveLength(2);
  });

  it('starts from the body that a draft of an earlier release holds', () => {
    const text = (name: string, ...names: string[]) =>
      classText(name, { fields: names.map((own) => field(own)) });
    const stored = {
      format: 1,
      issue: 1,
      issueBody: issueBody([addition(text('treadmil', 'speed'))]),
      classes: [{ text: text('treadmil', 'speed', 'slope') }],
    };
    const { draft } = join(
      (readDraft(JSON.stringify(stored)) as { draft: Draft }).draft,
      sent(wheel('treadmill')),
    );
    expect([namesOf(draft), fieldsOf(draft).length]).toEqual([['new treadmill'], 2]);
  });
});

describe('when the submission was merged', () => {
  const published = setWith(field('colr')).set;
  const detach = (mine: Draft, isComplete: boolean, ...keys: string[]) =>
    merged(published, (run) => asNewSubmission(run, mine, { merged: LENS, isComplete }), ...keys)
      .draft;

  it.each([true, false])(
    'asks about a class that was renamed meanwhile (whole: %s)',
    (isComplete) => {
      const form = openForm(format, submission(example.set, [addedClass(lensJson(field('colr')))]));
      form.set(CLASS_NAME_PATH, 'optic');
      form.set(['fields', 0, 'name'], 'colour');
      const [edit, beside] = ['edit', 'new'].map((key) => detach(form.draft(), isComplete, key));
      expect([namesOf(edit!), fieldsOf(edit!), namesOf(beside!)]).toEqual([
        ['edit lens'],
        ['colour: About colr.'],
        ['new optic'],
      ]);
    },
  );

  it('keeps an amendment that was merged with it, and asks nothing about a class that the draft has dropped', () => {
    const begun = submission(example.set, [
      addedClass(lensJson(field('colr'), field('junk'))),
      addedClass(classJson('mount')),
    ]);
    const form = openForm(format, { ...begun, items: begun.items.slice(0, 1) });
    form.add(['fields'], field('more'));
    const { set } = exampleWithClasses(printFile(lensJson(field('colr'))), classText('mount'));
    const outcome = { merged: [...LENS, { kind: 'class', name: 'mount' }], isComplete: true };
    const edit = merged(set, (run) =>
      withSet(run, withMerged(run, form.draft(), outcome), LENS),
    ).draft;
    for (const draft of [edit, merged(set, (run) => asNewSubmission(run, edit, outcome)).draft])
      expect([namesOf(draft), fieldsOf(draft)]).toEqual([
        ['edit lens'],
        ['colr: About colr.', 'more: About more.'],
      ]);
  });

  it('keeps what the submission has beyond its merged version, and leaves out what has gone in', () => {
    const later = submission(example.set, [addedClass(lensJson(field('colr'), field('mount')))]);
    expect(fieldsOf(detach(later, false))).toHaveLength(2);
    const begun = submission(example.set, [addedClass(lensJson(field('colr')))]);
    const draft = detach(
      { ...begun, items: [...begun.items, addedClass(classJson('mirror'))] },
      true,
    );
    expect([namesOf(draft), draft.revised]).toEqual([['new mirror'], undefined]);
  });
});
