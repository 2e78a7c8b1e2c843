import { describe, expect, test } from 'vitest';
import type { ClassOperation } from '../../../core/proposal/class/operation.ts';
import { compareProposals, revisionReport } from '../../../core/proposal/describe.ts';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { printTerms, readTerms } from '../../../core/proposal/term/issue-block.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { Block } from '../../../core/report/report.ts';
import { BLANK_TERM, type TermValues } from '../../../core/terms/term.ts';
import { wordDiff } from '../../../core/text/word-diff.ts';
import { classText, documentation, edited, field } from '../../support/classes.ts';
import { addition, blobIdOf, example } from '../../support/sets.ts';
import { addTerm } from '../../support/terms.ts';

function linesOf(block: Block): unknown[] {
  if (block.kind === 'text') return [block.text];
  if (block.kind === 'changes') return block.lines.map(({ message }) => message);
  const isOfTerms = block.kind === 'table' && block.label === 'Changed terms';
  return isOfTerms ? block.rows.map((row) => row.slice(2).flat()) : [];
}

function listed(earlier: Operation, later: Operation, ...bases: string[]): unknown[] {
  const texts = new Map(bases.map((text) => [blobIdOf(text), text]));
  return revisionReport(
    compareProposals(example.set.format, { operations: [earlier] }, { operations: [later] }, texts),
  ).flatMap(linesOf);
}

const has = (text: string) => expect.stringContaining(text);

describe('classes', () => {
  const file = (name: string, version: string, fields: string[]) =>
    classText(name, { version, fields: fields.map((own) => field(own)) });
  const named = (name: string, ...fields: string[]) => addition(file(name, '1.0.0', fields));
  const wheel = (version: string, ...fields: string[]) => file('wheel', version, fields);
  const edit = (base: string, text: string): ClassOperation => ({
    ...addition(text),
    base: blobIdOf(base),
  });
  const first = wheel('1.0.0', 'speed');
  const theirs = wheel('1.1.0', 'speed', 'theirs');
  const earlier = edit(first, wheel('1.1.0', 'speed', 'mine'));
  const later = edit(theirs, wheel('1.2.0', 'speed', 'theirs', 'mine', 'next'));
  const REBASED =
    'In `wheel`: It starts from another published version, whose own changes are not listed.';

  test('a rename is told as one, and a guess as a guess, with what else changed', () => {
    expect(listed(named('wheel', 'speed'), named('treadmill', 'speed'))).toEqual([
      '`wheel` is now called `treadmill`.',
    ]);
    expect(listed(named('treadmil', 'speed'), named('treadmill', 'speed', 'slope'))).toEqual([
      expect.stringMatching(/^`treadmil` is no longer .* `treadmill` is new .* may be the same/),
      'In `treadmill`:',
      has('`slope` is added'),
    ]);
    expect(listed(named('wheel', 'speed'), named('pupil', 'size'))).toEqual([
      '`pupil` is new in this submission.',
      '`wheel` is no longer in this submission.',
    ]);
  });

  test("another person's field and bump are not the reviser's", () => {
    expect(listed(earlier, later, first, theirs)).toEqual([REBASED, has('`next` is added')]);
  });

  test("the same text on a later base undoes the other person's field", () => {
    expect(listed(earlier, edit(theirs, earlier.text), first, theirs)).toContainEqual(
      has('`theirs` is removed'),
    );
  });

  test('a place that both changed is named', () => {
    const [other, mine] = ['Other.', 'Mine.'].map((text) => edited(first, documentation(0, text)));
    expect(listed(edit(first, mine!), edit(other!, mine!), first, other!)).toEqual([
      has('changed too: `documentation` of field `speed`.'),
    ]);
  });

  test('an edit that was merged is not bumped twice', () => {
    const next = edit(earlier.text, wheel('1.2.0', 'speed', 'mine', 'next'));
    expect(listed(earlier, next, first, earlier.text)).toEqual([
      `${REBASED} The version goes from \`1.1.0\` to \`1.2.0\`.`,
      has('`next` is added'),
    ]);
  });

  test('a new class that was merged is compared with the published one', () => {
    const next = edit(theirs, wheel('1.2.0', 'speed', 'theirs', 'next'));
    expect(listed({ ...addition(first), family: 'body' }, next, theirs)).toEqual([
      expect.stringMatching(/now an edit of the published class.* from `1.1.0` to `1.2.0`\.$/),
      has('`next` is added'),
    ]);
  });

  test('a base that is unknown, or another class, is owned up to', () => {
    const stranger = file('pupil', '1.0.0', ['size']);
    for (const [note] of [
      listed(earlier, later),
      listed(earlier, later, theirs),
      listed(addition(first), later),
      listed(addition(first), edit(stranger, first), stranger),
    ])
      expect(note).toContain("other people's changes may be listed");
  });
});

describe.each<[string, (operation: TermOperation) => TermOperation]>([
  ['whole', (operation) => operation],
  ['as an issue holds them', (operation) => readTerms(printTerms([operation]))[0] as TermOperation],
])('terms, %s', (_, carried) => {
  const row = { ...BLANK_TERM, name: 'lick', definition: 'Old.', synonyms: ['lap'] };
  const change = (base: TermValues, values: Partial<TermValues>) =>
    carried({ kind: 'term', base, term: { ...base, ...values }, usedIn: '' });
  const cell = (what: string, from: string, to: string) => [
    what,
    { kind: 'words', spans: wordDiff(from, to) },
  ];

  test('a rename is told with what else changed', () => {
    const [from, to] = ['lick', 'lapping'].map((name) =>
      carried(addTerm(name, { node: 'NBO:1', definition: `${name}.` })),
    );
    expect(listed(from!, to!)).toEqual([
      '`lick` is now called `lapping`.',
      cell('Definition', 'lick.', 'lapping.'),
    ]);
  });

  test("another person's synonym and definition are not the reviser's", () => {
    const moved = { ...row, definition: 'Theirs.', synonyms: ['lap', 'theirs'] };
    expect(
      listed(
        change(row, { synonyms: ['lap', 'mine'] }),
        change(moved, { synonyms: ['lap', 'theirs', 'mine', 'next'] }),
      ),
    ).toEqual([
      has('starts from another registered version'),
      cell('Synonyms', 'lap; theirs; mine', 'lap; theirs; mine; next'),
    ]);
  });

  test('a change that is dropped is not shown as an emptied value', () => {
    expect(listed(change(row, { definition: 'New.' }), change(row, { synonyms: [] }))).toEqual([
      has('no longer has a proposed change under Definition'),
      cell('Synonyms', 'lap', ''),
    ]);
  });

  test('a new term that was merged is compared with its row', () => {
    expect(listed(carried(addTerm('lick')), change(row, { synonyms: ['lap', 'next'] }))).toEqual([
      has('now a change to the registered term'),
      cell('Synonyms', 'lap', 'lap; next'),
    ]);
  });
});
