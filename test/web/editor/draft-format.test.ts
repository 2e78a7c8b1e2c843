import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { SpelledNumber } from '../../../core/json/value.ts';
import { readDraft, writeDraft } from '../../../web/editor/draft/draft-format.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';
import { projectRoot } from '../../support/fixtures.ts';

it('reads the sample of format 1 whole', () => {
  const text = readFileSync(join(projectRoot, 'test/samples/draft-format-1/draft.json'), 'utf8');
  expect(readDraft(text)).toMatchObject({
    savedAt: '2026-12-21T12:00:00.000Z',
    draft: {
      rationale: 'We film the eye.\nTwo lines.',
      issue: 7,
      issueDigest: '0123456789abcdef0123456789abcdef',
      parts: [
        {
          value: {
            fields: [
              { name: 'gain', default_value: new SpelledNumber('1.0'), documentation: 'In µV.' },
            ],
          },
          base: null,
          topic: ['experiments', 'imaging'],
          typed: { '/fields/0/constraints/maximum': '1e' },
        },
        {
          value: { document_class: { class_name: 'lens' } },
          base: JSON.parse(text).classes[1].base,
          bump: 'minor',
        },
      ],
    },
  });
});

it('reads the family of a draft', () => {
  const text = readFileSync(
    join(projectRoot, 'test/samples/draft-format-1/with-family.json'),
    'utf8',
  );
  expect(readDraft(text)).toMatchObject({
    draft: {
      parts: [{ value: { document_class: { class_name: 'widefield' } }, family: 'imaging' }],
    },
  });
});

it("reads a revision's note, and the rationale that it began from", () => {
  const text = readFileSync(join(projectRoot, 'test/samples/draft-format-1/revision.json'), 'utf8');
  expect(readDraft(text)).toMatchObject({
    draft: { issue: 7, issueRationale: 'As first sent.', note: 'Now with the gain.' },
  });
});

it('reads back what it wrote', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(anyJson, text, text, (value, rationale, typed) => {
      const draft = {
        parts: [{ kind: 'class', value, base: null, typed: { '/a': typed } }],
        rationale,
      };
      expect(readDraft(writeDraft(draft, 'then'))).toEqual({
        kind: 'draft',
        draft,
        savedAt: 'then',
      });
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

it('reads the sample of format 2 whole, and writes it again as it was', () => {
  const text = readFileSync(join(projectRoot, 'test/samples/draft-format-2/draft.json'), 'utf8');
  const read = readDraft(text);
  expect(read).toMatchObject({
    draft: {
      parts: [
        {
          kind: 'term',
          usedIn: 'A photometry dataset',
          terms: [
            { term: { name: 'lick', synonyms: ['licking', ''] }, base: null },
            { term: { obsolete: '' }, base: { name: 'day' } },
          ],
          table: {
            roles: ['name', undefined],
            body: [{ row: 2, cells: ['sniff', 'x'], leftOut: '' }],
          },
        },
        { kind: 'class', value: { document_class: { class_name: 'blink' } } },
      ],
    },
  });
  expect(read.kind === 'draft' && JSON.parse(writeDraft(read.draft, read.savedAt))).toEqual(
    JSON.parse(text),
  );
});

it('keeps format 1 for a draft of classes alone', () => {
  const text = readFileSync(join(projectRoot, 'test/samples/draft-format-1/draft.json'), 'utf8');
  const read = readDraft(text);
  expect(read.kind === 'draft' && JSON.parse(writeDraft(read.draft, read.savedAt))).toEqual(
    JSON.parse(text),
  );
});
