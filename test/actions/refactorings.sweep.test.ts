import { expect, it } from 'vitest';
import { familyClass } from '../support/classes.ts';
import { rename, retire } from '../support/refactorings.ts';
import { addition, editOf, fileOf } from '../support/sets.ts';
import { addTerm, termBody, termFiles, withTermSet } from '../support/terms.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

const open = () => openLoop({ set: termFiles() });
const ENTITY = fileOf('entity', withTermSet);
const reworded = editOf(ENTITY, [['fields', 0, 'documentation'], 'Its name in the lab.']);

it('an open edit follows a rename, after a new approval', async () => {
  const loop = await open();
  const edit = await loop.submitApproved(termBody(reworded));
  const renaming = await loop.submitApproved(termBody(rename('entity', 'thing')));
  expect((await loop.issue(renaming)).labels).toContain('breaking-change');
  await loop.merge(renaming);

  expect((await loop.issue(edit)).labels).not.toContain('approved');
  await loop.approve(edit);
  await loop.merge(edit);
  expect(loop.read('main', ENTITY.path.replace('entity', 'thing'))).toContain(
    'Its name in the lab.',
  );
  expect(checkMain(loop).code).toBe(0);
  expect(failedRuns(loop)).toEqual([]);
});

it('a rename that would edit one more class needs a new approval, and one that would not is rebuilt', async () => {
  const loop = await open();
  const renaming = await loop.submitApproved(termBody(rename('entity', 'thing')));
  await loop.merge(await loop.submitApproved(termBody(addition(familyClass('blink')))));
  expect(loop.git('rev-parse', `schema-submission/${renaming}^`)).toBe(loop.tip('main'));
  await loop.merge(
    await loop.submitApproved(
      termBody(addition(familyClass('spout', { superclasses: ['entity'] }))),
    ),
  );
  expect((await loop.issue(renaming)).labels).not.toContain('approved');
  await loop.approve(renaming);
  await loop.merge(renaming, 'squash');
  expect(checkMain(loop).code).toBe(0);
  expect((await loop.issue(renaming)).state).toBe('closed');
});

it.each(['merge', 'squash'] as const)(
  'a %s of an earlier version tells of its retirement, which changes no class file',
  async (method) => {
    const loop = await open();
    await loop.submitApproved(termBody(retire('text', 'term'), addTerm('sniff')));
    await loop.edit(1, { body: termBody(addTerm('sniff'), addTerm('lick')) });
    await loop.merge(1, method);
    expect((await loop.issue(1)).notices.at(-1)).toContain(
      '- The new term `sniff`.\n- `text`: The class is retired',
    );
  },
);
