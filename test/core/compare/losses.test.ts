import { expect, it } from 'vitest';
import { lossesOf, lossSentence } from '../../../core/compare/losses.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { classText, documentation, field, version } from '../../support/classes.ts';
import { changed } from '../../support/layouts.ts';
import { remove } from '../../support/refactorings.ts';
import {
  addition,
  editOf,
  example,
  exampleWith,
  fileOf,
  review,
  SET_DIR,
} from '../../support/sets.ts';

const subject = fileOf('subject');
const reworded = editOf(subject, documentation(0, 'Mine.'), version('1.2.1'));

function lossesAfter(
  operation: Operation,
  generate: (files: Record<string, string | null>) => object,
) {
  const files = Object.fromEntries(review([operation]).files.map(({ path, text }) => [path, text]));
  const [approved, actual] = [files, generate(files)].map(
    (own) => exampleWith(own as typeof files).set,
  );
  return lossesOf({ base: example.set, approved: approved!, actual }).map(lossSentence);
}

it.each<[string, Parameters<typeof changed>[1], string[]]>([
  ['rewords another field', ({ fields }) => (fields[1].documentation = 'Theirs.'), []],
  [
    'rewords the same field',
    ({ fields }) => (fields[0].documentation = 'Theirs.'),
    ['no longer so'],
  ],
  ['removes a field', ({ fields }) => fields.pop(), ['is removed']],
])('a generator that %s of an edited class', (_, change, words) => {
  const losses = lossesAfter(reworded, (files) => ({
    ...files,
    [subject.path]: changed(files[subject.path], change),
  }));
  expect(losses).toEqual(words.map((text) => expect.stringContaining(text)));
});

it('a move to another topic can be lost too', () => {
  expect(lossesAfter({ ...editOf(subject), topic: ['analyses', 'spikes'] }, () => ({}))).toEqual([
    expect.stringContaining('not under the topic `analyses / spikes`'),
  ]);
});

it.each<[string, Parameters<typeof changed>[1], string[]]>([
  ['adds a field to', ({ fields }) => fields.push(field('more')), []],
  ['rewords', ({ fields }) => (fields[0].documentation = 'Theirs.'), ['`documentation`']],
  ['renumbers', (json) => (json.document_class.class_version = '2.0.0'), ['version is `2.0.0`']],
])('a generator that %s a new class', (_, change, words) => {
  const path = `${SET_DIR}/draft/lens.json`;
  const added = addition(classText('lens', { fields: [field('maker')] }));
  expect(
    lossesAfter(added, (files) => ({ ...files, [path]: changed(files[path], change) })),
  ).toEqual(words.map((text) => expect.stringContaining(text)));
});

it.each([
  ['an edit', reworded],
  ['a new class', addition(classText('lens'))],
  ['a removal', remove('calcium_imaging')],
])('a generator that restores the set has lost %s', (_, operation) => {
  expect(lossesAfter(operation, () => ({}))).toEqual([expect.stringContaining('is lost')]);
});
