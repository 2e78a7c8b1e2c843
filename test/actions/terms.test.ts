import { expect, test } from 'vitest';
import { familyClass } from '../support/classes.ts';
import { addition } from '../support/sets.ts';
import { addTerm, changeTerm, rowsIn, termBody, termFiles, TERMS } from '../support/terms.ts';
import { admit } from '../support/vocabulary.ts';
import { Loop, type LoopOptions } from './harness.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const open = (options?: LoopOptions) => openLoop({ set: termFiles(), ...options });
const KNOWN = rowsIn(termFiles()[TERMS.source]).length;
const addedOn = (loop: Loop, ref = 'main') => rowsIn(loop.read(ref, TERMS.source)).slice(KNOWN);

test('terms and a class go through one review, one approval and one pull request', async () => {
  const loop = await open({ endToEnd: true, checks: true });
  const brain = addTerm('visual cortex', { node: 'UBERON:0000411' });
  const issue = await loop.submit(
    termBody(
      addition(familyClass('blink')),
      addTerm('lick'),
      brain,
      changeTerm('day', { synonyms: ['d'] }),
    ),
  );
  const [review] = (await loop.issue(issue)).reviews;
  expect(review).toContain(
    '| visual cortex | [UBERON:0000411](http://purl.obolibrary.org/obo/UBERON_0000411) | ',
  );
  expect(review).toMatch(/\| visual cortex \|.*primary visual cortex/);
  expect(review).toMatch(/day.*\| Synonyms \| <ins>d<\/ins> \|/);

  const calls = await loop.callsDuring(() => loop.approve(issue));
  expect(calls.length).toBeLessThanOrEqual(20);
  expect((await loop.pull(issue)).title).toBe(
    'Add and update terms: lick, visual cortex, day; Add schema: blink',
  );
  await loop.merge(issue);
  expect(addedOn(loop)).toMatchObject([
    { name: 'lick', decided: expect.stringMatching(/^demo-maintainer, \d{4}-\d\d-\d\d$/) },
    { name: 'visual cortex' },
  ]);
  expect(checkMain(loop)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('18 classes: 0 errors'),
  });
  expect([failedRuns(loop), (await loop.issue(issue)).state]).toEqual([[], 'closed']);
});

test('a term that breaks a rule cannot be approved', async () => {
  const loop = await open();
  const issue = await loop.submitApproved(
    termBody(addTerm('lick')).replace('"name": "lick"', '"name": "lick", "node": "nonsense"'),
  );
  expect(await loop.issue(issue)).toMatchObject({
    labels: ['invalid-schema', 'schema-submission'],
    reviews: [expect.stringContaining('`term-id`')],
  });
  expect(loop.branches()).toEqual([]);
});

test.each([
  [undefined, 'tests/test_term_registry.py'],
  ['missing.json', 'The `profile` cannot be read'],
])(
  "a pull request has the profile's notes for reviewers, with the file %s",
  async (profile, note) => {
    const config = JSON.stringify({ schemaDir: TERMS.dir, profile });
    const loop = await open({ set: { ...termFiles(), 'did-studio.config.json': config } });
    const issue = await loop.submitApproved(
      termBody(admit('recording site', 'values', ['device'])),
    );
    expect((await loop.pull(issue)).body).toContain(note);
  },
);
