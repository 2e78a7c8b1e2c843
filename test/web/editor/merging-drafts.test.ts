import { describe, expect, it } from 'vitest';
import { readClass } from '../../../core/class/model.ts';
import { withValue } from '../../../core/json/path.ts';
import { classOperations, unbumped, withBump } from '../../../web/editor/draft/class-operations.ts';
import {
  addedClass,
  classesOf,
  editedClass,
  type Draft,
  type DraftClass,
  type Part,
} from '../../../web/editor/draft/draft.ts';
import { joinDrafts } from '../../../web/editor/draft/join-drafts.ts';
import { rebase } from '../../../web/editor/draft/rebase.ts';
import {
  classJson,
  classText,
  documentation,
  edited,
  field,
  modelFrom,
  version,
  type Edit,
} from '../../support/classes.ts';
import { example, exampleWithClasses, fileOf } from '../../support/sets.ts';

const { format } = example.set;
const LENS = classText('lens', { fields: [field('maker'), field('coating')] });
const before = exampleWithClasses(LENS);
const draftOf = (...parts: Part[]): Draft => ({ parts, rationale: '' });
const editWith = (...edits: Edit[]) =>
  editedClass(fileOf('lens', before), modelFrom(edited(LENS, ...edits)).json);
const textsOf = ({ draft }: { draft: Draft }) =>
  readClass(classesOf(draft)[0]!.value).fields.map((one) => one.documentation);

describe('rebasing', () => {
  const later = exampleWithClasses(edited(LENS, documentation(0, 'Theirs.'), version('1.0.1'))).set;

  it('merges what has been published, and starts from that file', () => {
    const result = rebase(draftOf(editWith(documentation(1, 'Mine.'))), later);
    expect([textsOf(result), result.conflicts]).toEqual([['Theirs.', 'Mine.'], []]);
    expect(classesOf(result.draft)[0]!.base!.blobId).toBe(later.classes.get('lens')!.blobId);
  });

  it('asks where both changed one thing, and follows the answer', () => {
    const draft = draftOf(editWith(documentation(0, 'Mine.')));
    const [conflict] = rebase(draft, later).conflicts;
    expect(conflict).toMatchObject({ className: 'lens', current: 'Theirs.', proposed: 'Mine.' });
    const choices = new Map([['lens', new Map([[conflict!.id, 'current' as const]])]]);
    expect(textsOf(rebase(draft, later, choices))[0]).toBe('Theirs.');
  });

  it('hands unfinished text back, and leaves unfinished JSON alone', () => {
    const typed = { '/fields/1/constraints/maxLength': '1e' };
    expect(rebase(draftOf({ ...editWith(), typed }), later).notes.at(-1)).toMatchObject({
      typed: '1e',
    });
    const draft = draftOf({ ...editWith(), typed: { '': '{' } });
    expect(rebase(draft, later).draft).toEqual(draft);
  });

  it('makes a new class of one that has left the set', () => {
    const { draft, notes } = rebase(draftOf(editWith()), example.set);
    expect([classesOf(draft)[0]!.base, notes]).toEqual([
      null,
      [expect.stringContaining('no longer in the set')],
    ]);
  });
});

describe('joining a draft to a submission', () => {
  const extra = addedClass(classJson('mirror'));

  it('merges field by field, and adds the other classes and reasons', () => {
    const submitted = {
      ...draftOf(editWith(documentation(0, 'Sent.'))),
      issue: 3,
      rationale: 'First.',
    };
    const mine = { ...draftOf(editWith(documentation(1, 'Mine.')), extra), rationale: 'Second.' };
    const result = joinDrafts(format, submitted, mine, undefined);
    expect(textsOf(result)).toEqual(['Sent.', 'Mine.']);
    expect(result.draft).toMatchObject({
      issue: 3,
      rationale: 'First.\n\nSecond.',
      parts: [{}, extra],
    });
  });

  it('reports a conflict, and does not bring back what one side removed', () => {
    const [start, submitted] = [
      draftOf(editWith(), extra),
      draftOf(editWith(documentation(0, 'Sent.'))),
    ];
    const result = joinDrafts(
      format,
      submitted,
      draftOf(editWith(documentation(0, 'Mine.')), extra),
      start,
    );
    expect(result).toMatchObject({
      draft: { parts: [{}] },
      conflicts: [{ current: 'Sent.', proposed: 'Mine.' }],
    });
  });
});

describe('the version of an edit', () => {
  const removal: Edit = [['fields', 1], undefined];
  const versionOf = (part: DraftClass, ...edits: Edit[]) => {
    const value = edits.reduce((json, [path, to]) => withValue(json, path, to), part.value);
    return modelFrom(classOperations.file({ ...part, value }, before.set).text).version;
  };

  it('keeps a choice until the changes outgrow it', () => {
    const chosen = withBump(editWith(documentation(0, 'Mine.')), 'minor', 'patch');
    expect([versionOf(chosen), versionOf(chosen, removal)]).toEqual(['1.1.0', '2.0.0']);
    expect(versionOf(withBump(editWith(removal), 'minor', 'major'))).toBe('1.1.0');
  });

  it.each([
    ['1.0.1', '1.0.1'],
    ['1.1.0', '1.1.0'],
    ['0.9.0', '1.0.1'],
  ])('is worked out again after importing a file at %s', (given, now) => {
    const part = unbumped(editWith(documentation(0, 'Mine.'), version(given)), format, 'file');
    expect([versionOf(part), versionOf(part, removal)]).toEqual([now, '2.0.0']);
  });
});
