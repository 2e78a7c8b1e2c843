import { expect, it } from 'vitest';
import { lossesOf, lossSentence } from '../../../core/compare/losses.ts';
import type { ClassOperation } from '../../../core/proposal/class/operation.ts';
import { documentation, version } from '../../support/classes.ts';
import { changed } from '../../support/layouts.ts';
import { editOf, example, exampleWith, fileOf, review } from '../../support/sets.ts';

const subject = fileOf('subject');
const reworded = editOf(subject, documentation(0, 'Mine.'), version('1.2.1'));

function lossesAfter(
  operation: ClassOperation,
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
