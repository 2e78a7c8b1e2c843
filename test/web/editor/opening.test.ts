/** @file The draft that an address of the editor stands for. */
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { readClass } from '../../../core/class/model.ts';
import { bringBack, keepDiscarded, listDiscarded } from '../../../web/editor/draft/discarded.ts';
import {
  listDrafts,
  removeDraft,
  storeAsNewDraft,
} from '../../../web/editor/draft/draft-storage.ts';
import { classesOf, editedClass, type Draft } from '../../../web/editor/draft/draft.ts';
import { classesToOpen, openDraft } from '../../../web/editor/draft/open-draft.ts';
import type { Opened } from '../../../web/editor/draft/opened.ts';
import { toOperations } from '../../../web/editor/draft/to-proposal.ts';
import type { Page, PageData } from '../../../web/site/page-data.ts';
import { DATA_FILES } from '../../../web/site/routes.ts';
import { termData } from '../../../web/terms/term-data.ts';
import { modelFrom } from '../../support/classes.ts';
import { example, fileOf } from '../../support/sets.ts';
import { serve } from '../../support/static-host.ts';
import { withTermSet } from '../../support/terms.ts';
import { draftOf } from './form.ts';
import { openBrowser, SITE } from './tabs.ts';

const host = await serve(({ url }, response) => {
  const { set } = withTermSet;
  const isTerms = url!.startsWith(`/${DATA_FILES.terms}`);
  response.end(
    JSON.stringify(isTerms ? termData(set, set.registry!) : [...set.metaFiles.values()]),
  );
});
afterAll(() => host.close());
beforeEach(() => void openBrowser(example.set.format));

const dataOf = (kind: Page['kind'], site = {}) =>
  ({
    page: { kind },
    site: { ...SITE, hasTerms: true, ...site },
    root: `${host.origin}/`,
  }) as PageData;
const open = (kind: Page['kind'], query: string, { set } = example) =>
  openDraft(dataOf(kind), set, new URLSearchParams(query)) as Promise<Opened>;
const modelIn = ({ draft }: Opened) => readClass(classesOf(draft)[0]!.root.json);
const operationsIn = ({ items }: Draft) => toOperations(items, withTermSet.set.format);

describe('a link to a new class', () => {
  it('names it and its superclasses, and says which it does not know', async () => {
    const opened = await open('new', 'name=my_probe&superclass=element,subjet');
    expect(modelIn(opened)).toMatchObject({ name: 'my_probe', superclasses: ['element'] });
    expect(opened.notes).toEqual([
      'The link names `subjet`, which is not a class. Did you mean `subject`?',
    ]);
  });

  it('copies a class as a new draft of the first version', async () => {
    expect(modelIn(await open('new', 'copy=subject&name=animal')).json).toMatchObject({
      document_class: { class_name: 'animal', class_version: '1.0.0', maturity_level: 'draft' },
      fields: modelFrom(fileOf('subject').text).json.fields,
    });
  });

  it.each(['rename', 'retire', 'remove'])('starts to %s a class', async (action) => {
    expect(operationsIn((await open('new', `${action}=probe`)).draft)).toMatchObject([
      { kind: 'refactoring', name: 'probe', values: { action } },
    ]);
  });
});

describe('a link to an edit', () => {
  const storeEdit = () => storeAsNewDraft(SITE, draftOf(editedClass(fileOf('probe'))));

  it('refuses a meta file, tells an unknown class, and follows a renamed one', async () => {
    await expect(open('edit', 'class=did_schema_meta')).rejects.toThrow('is a meta file');
    expect(await open('edit', 'class=sonde')).toEqual({ kind: 'unknown-class', name: 'sonde' });
    const set = { ...example.set, newNameOf: () => 'probe' };
    expect(modelIn(await open('edit', 'class=sonde', { ...example, set })).name).toBe('probe');
  });

  it('resumes the stored draft of that class, and says so unless the address names it', async () => {
    const id = storeEdit();
    expect(await open('edit', 'class=probe')).toMatchObject({
      slot: { id },
      notes: [expect.stringContaining('the draft that you left here')],
    });
    expect(await open('edit', `draft=${id}`)).toMatchObject({ slot: { id }, notes: [] });
    expect((await open('edit', 'class=subject&draft=gone')).notes).toEqual([
      expect.stringContaining('not in this browser'),
    ]);
  });

  it('loads only the classes that it needs, a renamed one among them', () => {
    const needed = (query: string, site = {}) =>
      classesToOpen(dataOf('edit', site), new URLSearchParams(query));
    storeEdit();
    expect([needed('class=subject'), needed('issue=1')]).toEqual([['subject'], undefined]);
    const newNames = { [fileOf('probe').blobId]: 'sonde' };
    expect(needed('class=probe', { newNames })).toEqual(['probe', 'sonde']);
  });

  it('brings a discarded draft back, beside one that another tab has saved again', () => {
    storeEdit();
    const [stored] = listDrafts(SITE);
    expect(keepDiscarded(SITE, stored!)).toBe(true);
    expect(bringBack(SITE, listDiscarded(SITE)[0]!)).not.toBe(stored!.id);
    removeDraft(SITE, stored!.id);
    expect([listDrafts(SITE), listDiscarded(SITE)]).toMatchObject([[{ text: stored!.text }], []]);
  });
});

describe('a link to terms', () => {
  const openTerms = (query: string) => open('new-term', query, withTermSet);

  it.each([
    ['name=lick', { term: { name: 'lick', node: '' }, base: null }],
    ['name=uberon:0000955', { term: { node: 'UBERON:0000955' }, base: null }],
    ['name=centimetre', { term: { canonical_unit: { name: 'metre' }, factor: '0.01' } }],
    ['change=day', { term: { node: 'om:day' }, base: { name: 'day' } }],
    ['binding=recording+site', { kind: 'binding', base: { value_kind: 'term' } }],
  ])('opens %s', async (query, operation) => {
    expect(operationsIn((await openTerms(query)).draft)).toMatchObject([operation]);
  });

  it('joins the unsent terms, keeps their definitions, and says where the plan differs', async () => {
    const { draft } = await openTerms('name=lick&definition=Mine.&name=groom&definition=Fur.');
    const id = storeAsNewDraft(SITE, draft);
    const joined = await openTerms('name=Lick&definition=Theirs.&name=sniff');
    expect(operationsIn(joined.draft)).toMatchObject([
      { term: { name: 'lick', definition: 'Mine.' } },
      { term: { name: 'groom' } },
      { term: { name: 'sniff' } },
    ]);
    expect([joined.slot.id, joined.notes.slice(-2)]).toEqual([
      id,
      [
        'This draft also holds `groom`, which the plan does not need.',
        { message: expect.stringContaining("keeps the draft's definition"), text: 'Theirs.' },
      ],
    ]);
  });

  it('does not begin the term of a draft that was sent anew', async () => {
    expect(JSON.stringify((await openTerms('name=lick&draft=gone')).draft)).not.toContain('lick');
  });
});
