import { expect, it } from 'vitest';
import { withBump } from '../../../web/editor/draft/class-operations.ts';
import { addedClass, classesOf, editedClass } from '../../../web/editor/draft/draft.ts';
import { addItem, setIntake, setValue } from '../../../web/editor/draft/edits.ts';
import { placeAt } from '../../../web/editor/draft/entry-tree.ts';
import { draftTerms, newTerm } from '../../../web/editor/draft/term-item.ts';
import { takeTerms } from '../../../web/editor/terms/edits.ts';
import { classJson, classText, field } from '../../support/classes.ts';
import { example, exampleWithClasses, fileOf } from '../../support/sets.ts';
import { withTermSet } from '../../support/terms.ts';
import { draftOf, openForm } from './form.ts';

const { format } = example.set;
const NAME = ['fields', 0, 'name'];
const lens = () =>
  openForm(format, draftOf(addedClass(classJson('lens', { fields: [field('a'), field('b')] }))));

it('leaves alone what was written outside the form: the rationale, a table and the version', () => {
  const on = exampleWithClasses(classText('lens', { fields: [field('a')] }));
  const form = openForm(format, draftOf(editedClass(fileOf('lens', on))));
  form.set(NAME, 'b');
  form.store.write((draft) => ({
    rationale: 'Why.',
    items: [withBump(classesOf(draft)[0]!, 'minor', 'major')],
  }));
  setIntake(form.store, form.store.state.active, { text: 'a,b' });
  for (const [direction, name] of [
    ['undo', 'a'],
    ['redo', 'b'],
  ] as const) {
    form.store.travel(direction);
    expect([form.value(NAME), form.draft()]).toMatchObject([
      name,
      { rationale: 'Why.', items: [{ bump: 'minor', intake: { text: 'a,b' } }] },
    ]);
  }
});

it('goes to the class and the place of the step', () => {
  const form = lens();
  const { active } = form.store.state;
  addItem(form.store, addedClass(classJson('mirror')));
  form.show(0);
  form.set(NAME, 'c');
  form.show(1);
  expect(form.store.travel('undo')).toEqual({ entry: form.entry(NAME).id, path: ['name'] });
  expect([form.store.state.active, form.value(NAME)]).toEqual([active, 'a']);
});

it('does not reach behind a merge', () => {
  const form = lens();
  form.set(NAME, 'c');
  form.store.restart(form.draft());
  expect(form.store.can('undo')).toBe(false);
});

it('sends a late edit to its own field wherever that is by then, and nowhere once it is gone', () => {
  const form = lens();
  const place = placeAt(form.draft().items[0]!.root, ['fields', 0, 'documentation']);
  form.moveUp(['fields'], 1);
  setValue(form.store, place, 'Late.');
  expect(form.value(['fields'])).toMatchObject([
    { documentation: 'About b.' },
    { name: 'a', documentation: 'Late.' },
  ]);
  form.remove(['fields'], 1);
  const before = form.draft();
  setValue(form.store, place, 'Later.');
  expect(form.draft()).toBe(before);
});

it('brings an item back with the table that it had when it was undone', () => {
  const form = lens();
  addItem(form.store, draftTerms());
  setIntake(form.store, form.store.state.active, { text: 'lick' });
  for (const direction of ['undo', 'redo'] as const) form.store.travel(direction);
  expect(form.draft().items[1]!.intake).toEqual({ text: 'lick' });
});

it('gives taken rows back to their table, and a redo the later corrections', () => {
  const form = openForm(format, draftOf({ ...draftTerms([]), intake: { text: 'lick\nbad' } }));
  takeTerms(
    form.store,
    withTermSet.set,
    { terms: [newTerm({ name: 'lick' })], bindings: [] },
    { text: 'bad' },
  );
  setIntake(form.store, form.store.state.active, { text: 'good' });
  const after = (direction: 'undo' | 'redo') => {
    form.store.travel(direction);
    return [form.value(['terms']), form.draft().items[0]!.intake?.text];
  };
  expect(after('undo')).toEqual([[], 'lick\nbad']);
  expect(after('redo')).toMatchObject([[{ name: 'lick' }], 'good']);
});
