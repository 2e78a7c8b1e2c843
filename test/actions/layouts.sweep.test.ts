import { expect, it } from 'vitest';
import { newClass, newField } from '../../core/format/new-entry.ts';
import { withValue } from '../../core/json/path.ts';
import { printFile } from '../../core/json/print.ts';
import { documentation, familyClass, version } from '../support/classes.ts';
import {
  CONFIG,
  FAMILY,
  familyFiles,
  INVENTED,
  inventedFiles,
  laterTierFiles,
} from '../support/layouts.ts';
import { addition, checkoutOf, editOf, family, fileOf, issueBody } from '../support/sets.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

it.each([
  [
    'families',
    familyFiles(),
    [`M ${FAMILY.index}`, `A ${FAMILY.dir}/blink.json`, `M ${FAMILY.dispositions}`],
  ],
  [
    'tiers with the later conventions',
    laterTierFiles(),
    ['A schemas/lab_eta/draft/blink.json', 'M schemas/lab_eta/index.json'],
  ],
  [
    'an invented layout',
    inventedFiles(),
    [`M ${INVENTED.index}`, `A ${INVENTED.dir}/trial/blink.json`],
  ],
])('takes a new class and an edit to a valid main, with %s', async (_, set, changes) => {
  const on = checkoutOf(set);
  const { format } = on.set;
  const fields = ['ontology_term', 'time'].map((type) =>
    newField(format, `a_${type}`, type, { documentation: 'In µs.' }),
  );
  const loop = await openLoop({ set });
  const added = await loop.submitApproved(
    issueBody(
      [addition(printFile(withValue(newClass(format, 'blink'), ['fields'], fields)))],
      '',
      on,
    ),
  );
  const animal = fileOf('animal', on);
  const updated = await loop.submitApproved(
    issueBody([editOf(animal, documentation(0, 'Its species.'), version('1.0.1'))], '', on),
  );
  expect(loop.changes(added)).toEqual(changes);

  await loop.merge(added);
  await loop.merge(updated);
  expect(loop.read('main', animal.path)).toBe(
    animal.text.replace('What it is.', 'Its species.').replace('1.0.0', '1.0.1'),
  );
  expect(checkMain(loop)).toMatchObject({ code: 0, stdout: '' });
  expect(failedRuns(loop)).toEqual([]);
});

it("keeps the chosen family and the config's note through a rebuild", async () => {
  const pullRequestNote = 'Run `python3 tools/gates.py` before merging, @maintainers.';
  const loop = await openLoop({
    set: { ...familyFiles(), [CONFIG]: JSON.stringify({ schemaDir: FAMILY.dir, pullRequestNote }) },
  });
  const submit = (name: string, choice = {}) =>
    loop.submitApproved(issueBody([{ ...addition(familyClass(name)), ...choice }], '', family));
  const [first, second] = [await submit('blink'), await submit('blip', { family: 'imaging' })];
  await loop.merge(first);

  expect(loop.git('rev-parse', `schema-submission/${second}^`)).toBe(loop.tip('main'));
  expect(loop.changes(second)).toContain(`A ${FAMILY.dir}/imaging/blip.json`);
  expect((await loop.pull(second)).body?.split(pullRequestNote)).toHaveLength(2);
  await loop.merge(second);
  expect(checkMain(loop)).toMatchObject({ code: 0, stdout: '' });
});

it('writes to no folder that only the issue names', async () => {
  const loop = await openLoop({ set: familyFiles() });
  const body = issueBody([{ ...addition(familyClass('blink')), family: 'value' }], '', family);
  const issue = await loop.submitApproved(
    body.replace(': family `value`', ': family `../registry`'),
  );
  expect((await loop.issue(issue)).reviews[0]).toContain('There is no family `../registry`');
  expect(loop.branches()).toEqual([]);
});
