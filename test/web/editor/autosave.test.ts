import { expect, it } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { listDrafts } from '../../../web/editor/draft/draft-storage.ts';
import { addedClass, classesOf, nameOf } from '../../../web/editor/draft/draft.ts';
import { setIntake } from '../../../web/editor/draft/edits.ts';
import { familyClass, modelFrom } from '../../support/classes.ts';
import { family } from '../../support/sets.ts';
import type { Form } from './form.ts';
import { openBrowser, SITE } from './tabs.ts';

const BLANK = { items: [addedClass(modelFrom(familyClass('')).json)], rationale: '' };
const storedNames = () =>
  listDrafts(SITE)
    .map((stored) => stored.kind === 'draft' && nameOf(classesOf(stored.draft)[0]!))
    .sort();

function begin(name: string) {
  const browser = openBrowser(family.set.format);
  const tab = browser.openTab(BLANK);
  expect(storedNames()).toEqual([]);
  rename(tab, name);
  return { ...browser, tab };
}

function rename({ set, save }: Form & { save: () => void }, name: string) {
  set(CLASS_NAME_PATH, name);
  save();
}

it('stores a draft only while it differs from the blank form, and keeps its id in the address', () => {
  const { tab, location } = begin('lens');
  expect([storedNames(), location.href]).toEqual([
    ['lens'],
    `http://127.0.0.1/new/?draft=${tab.autosave.id}`,
  ]);
  tab.store.travel('undo');
  tab.save();
  expect([storedNames(), location.href, tab.states]).toEqual([
    [],
    'http://127.0.0.1/new/',
    ['saved', 'unchanged'],
  ]);
});

it('gives each tab a draft of its own when both write at once', () => {
  const { tab, openTab } = begin('lens');
  const other = openTab(tab.autosave.id);
  rename(tab, 'lens_a');
  rename(other, 'lens_b');
  expect([storedNames(), other.states.at(-1)]).toEqual([['lens_a', 'lens_b'], 'forked']);
});

it.each(['storage', 'pageshow', 'focus'])(
  'hands the draft over to the tab that writes it, told by %s',
  (event) => {
    const { tab, openTab } = begin('lens');
    const other = openTab(tab.autosave.id);
    tab.window.dispatchEvent(new Event(event));
    expect(tab.states.at(-1)).toBe('saved');
    rename(other, 'mirror');
    tab.window.dispatchEvent(new Event(event));
    rename(tab, 'late');
    expect([storedNames(), tab.states.at(-1)]).toEqual([['mirror'], 'handed-over']);
  },
);

it('does not take a draft by opening it', () => {
  const { tab, openTab, deliver } = begin('lens');
  openTab(tab.autosave.id).save();
  deliver();
  expect(new Set(tab.states)).toEqual(new Set(['saved']));
});

it('keeps what another tab has written while this one was sending', () => {
  const { tab, openTab } = begin('lens');
  rename(openTab(tab.autosave.id), 'mirror');
  tab.autosave.discard();
  expect(storedNames()).toEqual(['mirror']);
});

it('saves the rest of a draft whose table has no room', () => {
  const { tab, limit } = begin('lens');
  limit.bytes = 5000;
  setIntake(tab.store, tab.store.state.active, { text: 'x'.repeat(9000) });
  rename(tab, 'mirror');
  expect([storedNames(), tab.states.at(-1)]).toEqual([['mirror'], 'saved-without-table']);
});

it('says that storage is full, holds the page, and saves once there is room', () => {
  const { tab, limit } = begin('lens');
  limit.bytes = 0;
  rename(tab, 'mirror');
  const mayLeave = () => tab.window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  expect([tab.states.at(-1), mayLeave(), storedNames()]).toEqual(['full', false, ['lens']]);
  limit.bytes = Infinity;
  expect([mayLeave(), storedNames()]).toEqual([true, ['mirror']]);
});

it('tells a tab that its draft is gone, and does not save it again unasked', () => {
  const { tab, openTab, deliver } = begin('lens');
  openTab(tab.autosave.id).autosave.discard();
  deliver();
  tab.save();
  expect([tab.states.at(-1), storedNames()]).toEqual(['removed', []]);
});
