/** @file A generator that alters, loses or delays a change. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { documentation, version } from '../support/classes.ts';
import { tempFolder } from '../support/cli.ts';
import { generatorFiles, LIST } from '../support/generator.ts';
import { fileOf, SET_DIR } from '../support/sets.ts';
import { addTerm, rowsIn, termBody, termFiles, TERMS } from '../support/terms.ts';
import { addBody, editBody } from './bodies.ts';
import { gate, loopWith } from './generator-loop.ts';
import { repo, type Loop } from './harness.ts';
import { failedRuns, gatesOn, openLoop } from './open-loop.ts';

test('it runs for an approval, and for a rebuild whose result could differ', async () => {
  const { loop, runs } = await loopWith();
  await loop.submit(addBody('lens'));
  await loop.edit(1, { body: addBody('lens', {}, 'Better.') });
  await loop.comment(1, '/approve', 'contributor');
  await loop.approve(1, 'triager');
  await loop.push('main', { 'tools/other.py': '' });
  expect(runs()).toBe(0);

  await loop.approve(1);
  await loop.edit(1, { title: 'A lens' });
  const { body } = await loop.pull(1);
  await loop.push('main', { 'README.md': 'Hello.' });
  expect([runs(), gatesOn(loop, 1), (await loop.pull(1)).body]).toEqual([1, '', body]);
  expect(loop.tip('schema-submission/1^')).toBe(loop.tip('main'));

  await loop.push('main', { 'docs/generated/more.md': 'From the README.' });
  await loop.push('main', { 'tools/other.py': 'pass' });
  await loop.sandbox.rerun(loop.sandbox.runs.at(-1)!.id);
  expect(runs()).toBe(3);

  await loop.askForChanges(1);
  await loop.push('main', { 'tools/other.py': '' });
  expect([runs(), failedRuns(loop)]).toEqual([3, []]);
});

test('its changes to other parts of a class are no conflict, and those to an approved part hold the pull request', async () => {
  const stamp = `import json, pathlib
paths = sorted(pathlib.Path('${SET_DIR}').glob('*/*.json'))
for path in paths:
    content = json.loads(path.read_text())
    if path.stem in ('subject', 'lens'):
        content['fields'][0]['documentation'] = f'One of {len(paths)}.'
        path.write_text(json.dumps(content, indent=4))
`;
  const { loop } = await loopWith(
    { command: 'python3 stamp.py', paths: ['schemas/**'] },
    { files: { 'stamp.py': stamp } },
  );
  const issues = [
    await loop.submitApproved(addBody('mirror')),
    await loop.submitApproved(editBody('subject', documentation(1, 'Mine.'), version('1.2.1'))),
    await loop.submitApproved(addBody('lens')),
    await loop.submitApproved(addBody('prism')),
  ] as const;
  for (const issue of [issues[0], issues[3], issues[1]]) {
    expect(await loop.issue(issue)).toMatchObject({
      labels: ['approved', 'schema-submission'],
      notices: [],
    });
    await loop.merge(issue);
  }
  const subject = JSON.parse(loop.read('main', fileOf('subject').path)).fields;
  expect(subject.slice(0, 2)).toMatchObject([
    { documentation: expect.stringMatching(/^One of/) },
    { documentation: 'Mine.' },
  ]);
  expect((await loop.pull(issues[2])).body).toMatch(
    /Do not merge.*altered what was approved for `lens`/,
  );
  expect((await loop.issue(issues[2])).notices).toEqual([
    expect.stringMatching(/The class `lens` is altered: `documentation` of field `remark`/),
  ]);
  expect(failedRuns(loop)).toEqual([]);
});

test("a rule that only the repository's script knows reaches the contributor, on a rebuild too", async () => {
  const { loop } = await loopWith();
  await loop.submitApproved(addBody('lens'));
  const script = loop.read('main', 'tools/gates.py').replaceAll("'retired'", "'lens'");
  await loop.push('main', { 'tools/gates.py': script });
  expect((await loop.issue(1)).notices).toEqual([
    expect.stringContaining('> The name retired is retired.'),
  ]);
  expect((await loop.pull(1)).body).not.toContain('### Generated files');
  expect(loop.changes(1)).not.toContain(`A ${LIST}`);
});

test('one that runs out of time is stopped with all that it started', async () => {
  const pid = join(tempFolder(), 'pid');
  const command = `sleep 600 & echo $! > ${pid}; echo cloning; wait`;
  const { loop } = await loopWith({ command, timeoutMinutes: 0.02 } as object);
  await loop.submitApproved(addBody('lens'));
  expect((await loop.pull(1)).body).toMatch(/was stopped after 0.02 minutes[^]*> cloning/);
  const stat = `/proc/${readFileSync(pid, 'utf8').trim()}/stat`;
  expect(existsSync(stat) ? readFileSync(stat, 'utf8') : 'gone').toMatch(/gone|\) Z /);
});

test.each(['an approval', 'a rebuild'])(
  "a maintainer's note that is made during %s stays",
  async (task) => {
    const { command, during } = gate();
    const { loop } = await loopWith({ command });
    await loop.submitApproved(addBody('lens'));
    const { number: pull_number, body } = await loop.pull(1);
    await loop.edit(1, { body: addBody('lens', {}, 'Better.') });
    await during(
      () =>
        task === 'a rebuild'
          ? loop.push('main', generatorFiles({ command: `${command}; touch stray` }))
          : loop.approve(1),
      () => loop.as('maintainer').pulls.update({ ...repo, pull_number, body: `${body}My note.` }),
    );
    expect((await loop.pull(1)).body).toMatch(
      task === 'a rebuild' ? /stray[^]*My note/ : /Better[^]*My note/,
    );
  },
);

const has = (text: string) => expect.stringContaining(text);
const hasTerm = (loop: Loop, ref: string, name: string) =>
  rowsIn(loop.read(ref, TERMS.source)).some((row) => row.name === name);
const withGenerator = (generate: object) => generatorFiles(generate, { schemaDir: TERMS.dir });

test('a term that the generator has lost is not taken for merged, and goes in once that is fixed', async () => {
  const restoring = {
    command: 'git checkout HEAD -- schemas; date +%N > out.txt',
    paths: ['schemas/**', 'out.txt'],
  };
  const loop = await openLoop({ set: termFiles(), files: withGenerator(restoring) });
  await loop.submitApproved(termBody(addTerm('lick')));
  await loop.push('main', { 'README.md': 'Hello.' });
  await loop.push('schema-submission/1', { 'out.txt': 'By a reviewer' });
  await loop.comment(1, '/approve');
  expect((await loop.pull(1)).body).toMatch(
    /^<!--.*-->\s+> \*\*Do not merge.*`lick`[^]*^Part of #1$/m,
  );

  await loop.merge(1);
  expect(await loop.issue(1)).toMatchObject({
    state: 'open',
    reviews: [expect.stringMatching(/Waiting for approval.*Adds the term `lick`/)],
    notices: [has('the term `lick` is lost'), has('Not all that was approved was merged')],
  });
  await loop.push('main', withGenerator({}));
  await loop.approve(1);
  await loop.merge(1);
  expect([hasTerm(loop, 'main', 'lick'), (await loop.issue(1)).state, failedRuns(loop)]).toEqual([
    true,
    'closed',
    [],
  ]);
});

test('a generator that keeps failing is told of once, whatever it prints', async () => {
  const loop = await openLoop({ files: generatorFiles({ command: 'pwd; exit 1' }) });
  await loop.submitApproved(addBody('pupil'));
  await loop.push('main', { 'a.txt': '' });
  expect((await loop.issue(1)).notices).toHaveLength(1);
});
