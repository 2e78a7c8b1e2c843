import { describe, expect, it } from 'vitest';
import { withValue } from '../../../core/json/path.ts';
import { classOperations, unbumped, withBump } from '../../../web/editor/draft/class-operations.ts';
import { editedClass, type DraftClass } from '../../../web/editor/draft/draft.ts';
import { newEntry } from '../../../web/editor/draft/entry.ts';
import {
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
const editWith = (...edits: Edit[]) =>
  editedClass(fileOf('lens', before), modelFrom(edited(LENS, ...edits)).json);

describe('the version of an edit', () => {
  const removal: Edit = [['fields', 1], undefined];
  const versionOf = (item: DraftClass, ...edits: Edit[]) => {
    const value = edits.reduce((json, [path, to]) => withValue(json, path, to), item.root.json);
    return modelFrom(classOperations.file({ ...item, root: newEntry(value) }, before.set).text)
      .version;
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
    const item = unbumped(editWith(documentation(0, 'Mine.'), version(given)), format, 'file');
    expect([versionOf(item), versionOf(item, removal)]).toEqual([now, '2.0.0']);
  });
});
