/** @file The steps of the editor that change several classes at once. */
import { describe, expect, it } from 'vitest';
import { readClass } from '../../../core/class/model.ts';
import { withValue } from '../../../core/json/path.ts';
import { classesOf, editedClass, type Item } from '../../../web/editor/draft/draft.ts';
import { pendingIn } from '../../../web/editor/draft/entry-tree.ts';
import { withChangedCopies, withMovedField } from '../../../web/editor/refactor/edits.ts';
import { classText, field, modelFrom } from '../../support/classes.ts';
import { exampleWithClasses, fileOf } from '../../support/sets.ts';
import { draftOf, openForm } from './form.ts';

const on = exampleWithClasses(
  classText('lens', { fields: [field('maker'), field('coating')] }),
  classText('mirror', { fields: [field('angle')] }),
);
const fieldsIn = (items: readonly Item[] = []) =>
  classesOf({ items }).map(({ root }) => {
    const { name, fields } = readClass(root.json);
    return `${name}: ${fields.map((own) => own.name).join(' ')}`;
  });
const editing = () => openForm(on.set.format, draftOf(editedClass(fileOf('lens', on))));

describe('a field that goes to another class', () => {
  function moved(form: ReturnType<typeof editing>, isCopy: boolean, to = 'mirror') {
    const { items } = form.draft();
    const move = { field: form.entry(['fields', 0, 'name']).id, to, isCopy };
    return withMovedField({ items, active: items[0]!.root.id, open: undefined }, on.set, move);
  }

  it('leaves its own, takes its unfinished text along, and is shown there', () => {
    const form = editing();
    form.leave(['fields', 0, 'constraints', 'maxLength'], '1e');
    const { items, active } = moved(form, false);
    expect(fieldsIn(items)).toEqual(['lens: coating', 'mirror: angle maker']);
    expect([pendingIn(items![1]!.root), active]).toEqual([
      [['/fields/1/constraints/maxLength', '1e']],
      items![1]!.root.id,
    ]);
  });

  it('as a copy leaves no edit that changes nothing', () => {
    expect(fieldsIn(moved(editing(), true).items)).toEqual(['mirror: angle maker']);
  });

  it('stays where there is no such class', () => expect(moved(editing(), false, 'x')).toEqual({}));
});

it('an edit of all copies adds their classes, and drops one that is as it was again', () => {
  const { items } = editing().draft();
  const [active, { json }] = [items[0]!.root.id, modelFrom(fileOf('mirror', on).text)];
  const changeTo = (now: readonly Item[], name: string) =>
    withChangedCopies({ items: now, active }, on.set, {
      structure: '',
      classes: new Map([['mirror', withValue(json, ['fields', 0, 'name'], name)]]),
    });
  const changed = changeTo(items, 'tilt');
  expect(fieldsIn(changed)).toEqual(['lens: maker coating', 'mirror: tilt']);
  expect(changeTo(changed, 'angle')).toEqual(items);
});
