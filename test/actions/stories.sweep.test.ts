/**
 * @file Seeded stories of three submissions that overlap, with pushes, merges, reverts and a
 * generator. After each step, every text has to say what git holds.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { field, familyClass } from '../support/classes.ts';
import { generatorFiles, LIST } from '../support/generator.ts';
import { addition } from '../support/sets.ts';
import { addTerm, rowsIn, termBody, termFiles, TERMS } from '../support/terms.ts';
import { repo, type Loop } from './harness.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const newClass = (name: string) => addition(familyClass(name, { fields: [field('remark')] }));

/** Each with its first version and its revision. */
const PROPOSALS = [
  [
    [addTerm('lick'), addTerm('sniff')],
    [addTerm('lick'), addTerm('sniff'), addTerm('groom')],
  ],
  [
    [addTerm('sniff'), newClass('blink')],
    [addTerm('whisk'), newClass('blink')],
  ],
  [[newClass('spout')], [newClass('spout'), addTerm('lick')]],
] as const;
const NAMES = ['blink', 'groom', 'lick', 'sniff', 'spout', 'whisk'];

const GENERATORS = {
  none: { 'did-studio.config.json': JSON.stringify({ schemaDir: TERMS.dir }) },
  listing: generatorFiles({}, { schemaDir: TERMS.dir }),
  'losing terms': generatorFiles(
    {
      command: `python3 tools/gates.py; date +%N >> ${LIST}; git checkout HEAD -- ${TERMS.source} ${TERMS.copy}`,
      paths: ['docs', 'schemas'],
    },
    { schemaDir: TERMS.dir },
  ),
};

const STEPS = [
  'approve',
  'approve',
  'approve',
  'merge',
  'merge',
  'revise',
  'ask',
  'push',
  'revert',
  'generator',
] as const;

const namesIn = (text: string) => NAMES.filter((name) => new RegExp(`\\b${name}\\b`).test(text));

function namesOn(loop: Loop, ref: string): string[] {
  const terms = rowsIn(loop.read(ref, TERMS.source)).map(({ name }) => name);
  return namesIn(`${terms.join(' ')} ${loop.git('ls-tree', '-r', '--name-only', ref)}`);
}

async function expectTrueTexts(loop: Loop, issue: number, proposed: string[], told: string) {
  const { state, labels, reviews } = await loop.issue(issue);
  const onMain = namesOn(loop, 'main');
  const missing = proposed.filter((name) => !onMain.includes(name));
  expect(reviews, told).toHaveLength(1);
  const summary = reviews[0]!.split('\n')[2]!;
  if (state === 'open' && !summary.includes('**Merged**'))
    expect(namesIn(summary), told).toEqual(missing);

  const open = (await loop.pulls(issue)).filter((pull) => pull.state === 'open');
  expect(open.length, told).toBeLessThanOrEqual(1);
  const [pull] = open;
  if (!pull) return;
  const isHeld = pull.body!.includes('Do not merge');
  expect(pull.body, told).toMatch(isHeld ? /^Part of #/m : /^Closes #/m);
  expect(reviews[0]!.includes('must not be merged'), told).toBe(isHeld);
  if (isHeld) return;
  const merged = loop.git('merge-tree', '--write-tree', 'main', pull.head.ref);
  const brought = namesOn(loop, merged).filter((name) => !onMain.includes(name));
  const pullSummary = /verdict -->\s+(.*)/.exec(pull.body!)![1]!;
  expect(
    [brought, namesIn(pull.title), namesIn(pullSummary), labels.includes('approved')],
    told,
  ).toEqual([missing, missing, missing, true]);
}

const stories = fc.sample(
  fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(2)), { minLength: 7, maxLength: 11 }),
  { seed: 28, numRuns: 20 },
);

test.each(stories.map((story) => [story.map((step) => step.join(' ')).join(', '), story] as const))(
  '%s',
  async (_, story) => {
    const loop = await openLoop({ set: termFiles() });
    loop.sandbox.settings.writeLimits.minute = Infinity;
    const versions = [0, 0, 0];
    const bodyOf = (at: number) => termBody(...PROPOSALS[at]![versions[at]!]!);
    for (const at of versions.keys()) await loop.submit(bodyOf(at));
    for (const issue of [1, 2]) await loop.comment(issue, '/approve');
    const merges: string[] = [];
    const taken: string[] = [];

    for (const [step, at] of story) {
      const issue = at + 1;
      const isOpen = (await loop.issue(issue)).state === 'open';
      const [pull] = await loop.pulls(issue);
      if (step === 'approve' && isOpen) await loop.comment(issue, '/approve');
      if (step === 'ask' && isOpen) await loop.askForChanges(issue);
      if (step === 'push') await loop.push('main', { 'README.md': `${taken.length}` });
      if (step === 'generator')
        await loop.push('main', {
          ...Object.values(GENERATORS)[at],
          'tools/version': `${taken.length}`,
        });
      if (step === 'revise' && isOpen) {
        versions[at] = 1 - versions[at]!;
        await loop.edit(issue, { body: bodyOf(at) });
      }
      if (step === 'merge' && pull?.state === 'open' && !pull.body!.includes('Do not merge')) {
        await loop.merge(issue, at === 1 ? 'squash' : 'merge');
        merges.push(loop.tip('main'));
      }
      const undone = step === 'revert' && merges.pop();
      if (undone) {
        const lines = loop
          .git('diff', '--name-status', `${undone}^`, undone, '--', 'schemas')
          .split('\n');
        const files = lines.map((line) => line.split('\t') as [string, string]);
        await loop.push(
          'main',
          Object.fromEntries(
            files.map(([how, path]) => [path, how === 'A' ? null : loop.read(`${undone}^`, path)]),
          ),
        );
      }

      taken.push(`${step} ${at}`);
      for (const other of versions.keys())
        await expectTrueTexts(
          loop,
          other + 1,
          namesIn(bodyOf(other).split('### Rationale')[0]!),
          `#${other + 1} after ${taken.join(', ')}`,
        );
    }

    const byHand = { ...repo, workflow_id: 'schema-submissions.yml', ref: 'main' };
    const again = () =>
      loop
        .as('maintainer')
        .actions.createWorkflowDispatch(byHand)
        .then(() => loop.sandbox.idle());
    await again();
    expect((await loop.callsDuring(again)).filter(({ method }) => method !== 'GET')).toEqual([]);
    expect([failedRuns(loop), checkMain(loop).code]).toEqual([[], 0]);
  },
  300_000,
);
