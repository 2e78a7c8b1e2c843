import { expect, it } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { listDrafts } from '../../../web/editor/draft/draft-storage.ts';
import { DraftStore } from '../../../web/editor/draft/draft-store.ts';
import { addedClass, classesOf, nameOf } from '../../../web/editor/draft/draft.ts';
import { setValue } from '../../../web/editor/draft/edits.ts';
import { familyClass, modelFrom } from '../../support/classes.ts';
import { family } from '../../support/sets.ts';
import { openBrowser, SITE } from './tabs.ts';

const BLANK = { parts: [addedClass(modelFrom(familyClass('')).json)], rationale: '' };
const storedNames = () =>
  listDrafts(SITE)
    .map((one) => one.kind === 'draft' && nameOf(classesOf(one.draft)[0]!))
    .sort();

function begin(name: string) {
  const browser = openBrowser(family.set.format);
  const tab = browser.openTab(BLANK);
  expect(storedNames()).toEqual([]);
  rename(tab, name);
  return { ...browser, tab };
}

function rename({ store, save }: { store: DraftStore; save: () => void }, name: string) {
  setValue(store, CLASS_NAME_PATH, name);
  save();
}

it('stores a draft only while it differs from the blank form, and keeps its id in the address', () => {
  const { tab, location } = begin('lens');
  expect([storedNames(), location.href]).toEqual([
    ['lens'],
    `http://127.0.0.1/new/?draft=${tab.autosave.id}`,
  ]);
  tab.store.undo();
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
  expect([storedNames(), other.states]).toEqual([['lens_a', 'lens_b'], ['forked']]);
});

it("keeps the other tab's value when undo concerns the same input", async () => {
  const { tab, openTab, deliver } = begin('lens');
  rename(openTab(tab.autosave.id), 'mirror');
  await deliver();
  tab.store.undo();
  tab.save();
  expect([storedNames(), tab.store.canUndo]).toEqual([['mirror'], false]);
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

it('tells a tab that its draft is gone, and does not save it again unasked', async () => {
  const { tab, openTab, deliver } = begin('lens');
  openTab(tab.autosave.id).autosave.discard();
  await deliver();
  tab.save();
  expect([tab.states.at(-1), storedNames()]).toEqual(['removed', []]);
});
