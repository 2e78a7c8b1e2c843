import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { SpelledNumber } from '../../../core/json/value.ts';
import { readDraft, writeDraft } from '../../../web/editor/draft/draft-format.ts';
import { addedClass, type Draft } from '../../../web/editor/draft/draft.ts';
import { pendingIn } from '../../../web/editor/draft/entry-tree.ts';
import { draftTerms } from '../../../web/editor/draft/term-item.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';
import { classText, fieldOfType } from '../../support/classes.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { example } from '../../support/sets.ts';
import { draftOf, openForm, reloaded } from './form.ts';

const sample = (path: string) => readFileSync(join(projectRoot, 'test/samples', path), 'utf8');
const opened = (text: string) => (readDraft(text) as { draft: Draft }).draft;
const rewritten = (text: string) => JSON.parse(writeDraft(opened(text), JSON.parse(text).savedAt));

it('reads the sample of format 1 whole, and writes all of it again in that format', () => {
  const text = sample('draft-format-1/draft.json');
  const draft = opened(text);
  expect(draft).toMatchObject({
    rationale: 'We film the eye.\nTwo lines.',
    revised: { issue: 7, digest: '0123456789abcdef0123456789abcdef' },
    items: [
      {
        root: {
          json: {
            fields: [
              { name: 'gain', default_value: new SpelledNumber('1.0'), documentation: 'In µV.' },
            ],
          },
        },
        base: null,
        topic: ['experiments', 'imaging'],
      },
      {
        root: { json: { document_class: { class_name: 'lens' } } },
        base: JSON.parse(text).classes[1].base,
        bump: 'minor',
      },
    ],
  });
  expect(pendingIn(draft.items[0]!.root)).toEqual([['/fields/0/constraints/maximum', '1e']]);
  expect(rewritten(text)).toMatchObject(JSON.parse(text));
});

it('reads the family of a draft', () => {
  expect(opened(sample('draft-format-1/with-family.json')).items).toMatchObject([
    { root: { json: { document_class: { class_name: 'widefield' } } }, family: 'imaging' },
  ]);
});

it("reads a revision's note, and the rationale that it began from", () => {
  expect(opened(sample('draft-format-1/revision.json'))).toMatchObject({
    revised: { issue: 7, rationale: 'As first sent.' },
    note: 'Now with the gain.',
  });
});

it("reads an earlier release's memos: a zero's unit, and which class a reference means", () => {
  const depth = fieldOfType('depth', 'length', { constraints: { minimum: 0 } });
  const classes = [
    { text: classText('base'), memos: { '/document_class/class_name/#id': '1' } },
    {
      text: classText('child', { superclasses: ['base', 'base'], fields: [depth] }),
      memos: {
        '/document_class/superclasses/0/class_name/#ref0': '!1',
        '/document_class/superclasses/1/class_name/#ref0': '=1',
        '/fields/0/type/#unit': 'mm',
      },
    },
  ];
  const form = openForm(example.set.format, opened(JSON.stringify({ format: 1, classes })));
  form.set(CLASS_NAME_PATH, 'parent');
  form.show(1);
  expect(form.value(['document_class', 'superclasses'])).toMatchObject([
    { class_name: 'base' },
    { class_name: 'parent' },
  ]);
  expect(form.unit(['fields', 0])).toBe('mm');
});

it('reads the sample of format 2 whole', () => {
  const [terms, blink] = opened(sample('draft-format-2/draft.json')).items;
  expect([terms!.root.json, terms!.intake, blink!.root.json]).toMatchObject([
    {
      first_used_in: 'A photometry dataset',
      terms: [
        { name: 'lick', synonyms: ['licking', ''], base: null },
        { obsolete: { consider: '' }, base: { name: 'day' } },
      ],
    },
    {
      sheets: [
        {
          grid: {
            roles: ['name', undefined],
            body: [{ row: 2, cells: ['sniff', 'x'], leftOut: '' }],
          },
        },
      ],
    },
    { document_class: { class_name: 'blink' } },
  ]);
});

it('reads the sample of format 3 whole, and writes it again as it was', () => {
  const text = sample('draft-format-3/draft.json');
  const form = openForm(example.set.format, opened(text));
  expect([form.amount(['fields', 0, 'constraints', 'maximum']), form.unit(['fields', 0])]).toEqual([
    '50',
    'mm',
  ]);
  expect(form.entry(['fields', 0]).formerName).toBe('dpth');
  expect(form.draft().items[0]!.intake?.sheets?.[0]?.grid.body[0]?.cells).toEqual([
    'gain',
    'double',
  ]);
  expect(form.draft().revised?.items).toHaveLength(1);
  expect(rewritten(text)).toEqual(JSON.parse(text));
});

it('writes the first format that holds the draft', () => {
  const [lens, terms] = [addedClass({}), draftTerms()];
  const drafts = [
    draftOf(lens),
    draftOf(lens, terms),
    draftOf({ ...lens, intake: { text: 'a,b' } }),
  ];
  expect(drafts.map((draft) => JSON.parse(writeDraft(draft, '')).format)).toEqual([1, 2, 3]);
});

it('reads back what it wrote', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(anyJson, text, text, (json, rationale, pending) => {
      const item = addedClass(json);
      const draft = {
        items: [{ ...item, root: { ...item.root, pending: { '/a': pending } } }],
        rationale,
      };
      const read = reloaded(draft);
      const { root } = read.items[0]!;
      expect([root.json, root.pending, read.rationale]).toEqual([
        json,
        { '/a': pending },
        rationale,
      ]);
    }),
    seeded(),
  );
});

it('calls any other text unreadable', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.json()),
      (text) => void expect(readDraft(text).kind).toBe('unreadable'),
    ),
    seeded(),
  );
});
