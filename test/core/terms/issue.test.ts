import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { reviewText } from '../../../actions/submission/text/review-text.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import {
  countPerIssue,
  MAX_BODY_LENGTH,
  splitAdvice,
  writeIssue,
} from '../../../core/issue/write-issue.ts';
import { proposalTitle } from '../../../core/proposal/describe.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { seeded, trickyText } from '../../support/arbitraries.ts';
import { familyClass } from '../../support/classes.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { addition, review } from '../../support/sets.ts';
import { addTerm, changeTerm, madeUpTerms, termBody, withTermSet } from '../../support/terms.ts';
import { proposalIn } from '../review/through-issue.ts';

const WORDS =
  'the of a rate cell signal response during which measured contact surface neuron animal between'.split(
    ' ',
  );
const pageUrl = (page: string) => `https://lab.github.io/did-schemas/${page}`;
const blink = addition(familyClass('blink'));

it('opens the sample of format 3 as it was written', () => {
  const proposal = proposalIn(
    readFileSync(join(projectRoot, 'test/samples/issue-format-3/written.md'), 'utf8'),
  );
  expect(proposal).toMatchObject({
    rationale: 'We record these.',
    operations: [
      {
        kind: 'term',
        base: null,
        usedIn: 'A photometry dataset',
        term: { name: 'lick', node: '', synonyms: ['tongue contact'] },
      },
      {
        kind: 'term',
        base: null,
        usedIn: 'Another dataset',
        term: { name: 'brain', node: 'UBERON:0000955' },
      },
      {
        kind: 'term',
        base: { obsolete: false },
        term: { name: 'day', obsolete: 'om:minute-Time' },
      },
      { kind: 'class', base: null, text: expect.stringContaining('"blink"') },
    ],
  });
  expect(proposalDigest(proposal)).toBe('16d1132a3ce3cb2cf868b2669addfe6a');
});

it('uses format 3 only for terms', () => {
  expect(
    [[blink], [blink, addTerm('lick')]].map((list) => /format \d/.exec(termBody(...list))?.[0]),
  ).toEqual(['format 2', 'format 3']);
});

it('reads back any terms, with the digest that they had', () => {
  const property = fc.property(trickyText, trickyText, trickyText, (name, text, usedIn) => {
    const added = { ...addTerm(name, { definition: text, synonyms: [text] }), usedIn };
    const operations = [blink, added, addTerm('lick'), changeTerm('day', { definition: text })];
    const read = proposalIn(termBody(...operations).replaceAll('\n', '\r\n'));
    expect(read.operations[0]).toEqual(added);
    expect(proposalDigest(read)).toBe(proposalDigest({ operations }));
  });
  fc.assert(property, seeded(100));
});

it.each([
  [
    '"name": "lick"',
    '"name": "lick", "decided": "Me, 2020-01-01"',
    'Term 1 has the key `decided`, which cannot be proposed',
  ],
  [
    '"name": "lick"',
    '"name": "lick", "synonyms": "a"',
    'as `synonyms`, which is not the kind of value',
  ],
  ['"name": "lick"', '"name": "lick", "name": "other"', 'has the key `name` twice'],
  ['"name": "lick"', '"name": lick', 'cannot be read. Line 2'],
  ['format 3', 'format 2', 'is damaged'],
  [/---\n[^]*/, '', 'The footer is missing'],
  ['### Terms', '```json\n{"proposed_terms": []}\n```\n\n### Terms', 'holds 2 blocks'],
])('calls a body broken with %s as %s', (from, to, message) => {
  expect(readIssue(termBody(addTerm('lick')).replace(from, to))).toEqual({
    kind: 'broken',
    message: expect.stringContaining(message),
  });
});

it.each([
  [['lick'], 'Add term: lick'],
  [['ΔR/R', 'layer 2/3'], 'Add terms: ΔR/R, layer 2/3'],
  ...['fixes #1', '@octocat', '[skip ci]', 'closes GH-1', 'a/b/issues/1'].map(
    (name) => [[name], 'Add 1 term'] as [string[], string],
  ),
])('titles %j as %s', (names, title) => {
  expect(
    proposalTitle(
      review(
        names.map((name) => addTerm(name)),
        withTermSet,
      ),
    ),
  ).toBe(title);
});

it("keeps a term's texts as text in the review", () => {
  const markdown = new MarkdownIt({ html: true });
  const property = fc.property(trickyText, trickyText, (name, text) => {
    const added = {
      ...addTerm(`a${name}`, {
        definition: text,
        synonyms: [text],
        node: `om:${text.replace(/\s/g, '')}`,
      }),
      usedIn: text,
    };
    const html = markdown.render(
      reviewText(review([added, changeTerm('day', { definition: text })], withTermSet), pageUrl),
    );
    const ours =
      'h3 p ul li strong code br ins del table thead tbody tr th td details summary a'.split(' ');
    expect((html.match(/(?<=<)[a-z0-9!]+/g) ?? []).filter((tag) => !ours.includes(tag))).toEqual(
      [],
    );
    for (const href of html.match(/(?<=<a href=")[^"]*/g) ?? [])
      expect(href).toMatch(
        /^http:\/\/www\.ontology-of-units|^https:\/\/lab\.github\.io|^http:\/\/purl/,
      );
  });
  fc.assert(property, seeded(200));
});

function batchOf(size: number, repeats = 1) {
  const operations = madeUpTerms(size, WORDS).map((term) =>
    addTerm(term.name, { ...term, definition: term.definition.repeat(repeats) }),
  );
  return [{ operations, rationale: 'Why. '.repeat(400) }, review(operations, withTermSet)] as const;
}

it('fits 100 terms of real length into an issue, and each into the review', () => {
  const [proposal, result] = batchOf(100);
  expect(splitAdvice(proposal, result)).toBeUndefined();
  expect(writeIssue(proposal, result).body.length).toBeLessThanOrEqual(MAX_BODY_LENGTH);
  const text = reviewText(result, pageUrl);
  expect(text.match(/^\| .*\[NCIT:C\d+\]\(http/gm)).toHaveLength(100);
  expect(text.length).toBeLessThan(46_000);
});

it('says where to split more terms, or longer ones', () => {
  const [proposal, result] = batchOf(130);
  expect(splitAdvice(proposal, result)).toBe(
    `This proposal has 130 terms, and one issue takes 100. Submit the first 100, up to \`${proposal.operations[99]!.term.name}\`, and the rest as another proposal.`,
  );
  const [long, itsReview] = batchOf(60, 5);
  const size = countPerIssue(long, itsReview);
  const lengthOf = (end: number) =>
    writeIssue({ ...long, operations: long.operations.slice(0, end) }, itsReview).body.length;
  expect([lengthOf(size) <= MAX_BODY_LENGTH, lengthOf(size + 1) <= MAX_BODY_LENGTH]).toEqual([
    true,
    false,
  ]);
  expect(splitAdvice(long, itsReview)).toContain(`Submit the first ${size},`);
});
