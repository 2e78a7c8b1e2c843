import { expect, it } from 'vitest';
import { familyClass } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { editOf, fileOf, issueBody } from '../support/sets.ts';
import { termFiles, withTermSet } from '../support/terms.ts';

const checkout = () => tempRepo({ files: termFiles(), git: true });

function applyIn(repo: ReturnType<typeof checkout>, body: string) {
  expect(repo.run('apply', repo.write('issue.md', body), '--approver', 'x').code).toBe(0);
  expect(repo.run('check').code).toBe(0);
}

it('proposes with the three flags, and the same again from the working tree', () => {
  const repo = checkout();
  const { stdout, stderr } = repo.run(
    'propose',
    '--rename',
    'statement=claim',
    '--retire',
    'text=term',
    '--remove',
    'frequency',
  );
  expect(stdout, stderr).toContain('Breaking: this renames `statement` to `claim`');
  applyIn(repo, stdout);
  expect(JSON.parse(repo.run('diff', '--from', 'HEAD', '--json').stdout).classes).toContainEqual(
    expect.objectContaining({ name: 'statement', action: 'remove', renamedTo: 'claim' }),
  );

  const other = checkout();
  const again = repo.run('propose', '--base', 'HEAD');
  expect(again.code, again.stderr).toBe(0);
  applyIn(other, again.stdout);
  const setOf = ({ snapshot }: typeof repo) =>
    Object.entries(snapshot()).filter(([path]) => path.startsWith('schemas/'));
  expect(setOf(other)).toEqual(setOf(repo));
});

it.each([
  [['--rename', 'statement'], 2, 'takes OLD=NEW'],
  [['--retire', 'text='], 2, 'takes NAME or NAME=SUCCESSOR'],
  [['--remove', 'entity'], 1, '`entity` is still needed'],
  [['--remove', 'text', '--base', 'HEAD'], 2, 'goes without'],
])('refuses %j', (flags, code, cause) => {
  expect(checkout().run('propose', ...flags)).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

it('`check --fix` clears the rows of a deleted class', () => {
  const repo = checkout();
  repo.git('rm', '-q', fileOf('frequency', withTermSet).path);
  expect(repo.run('check').code).toBe(1);
  repo.run('check', '--fix');
  expect(repo.run('check').code).toBe(0);
});

it("a site leads from a class's former names to today's, whose history goes on", () => {
  const repo = checkout();
  for (const pair of ['entity=thing', 'thing=being']) {
    applyIn(repo, repo.run('propose', '--rename', pair).stdout);
    repo.commit();
  }
  repo.run('build', '--out', '_site');
  expect(repo.read('_site/class/entity/index.html')).toContain('["being"]');
  expect(repo.read('_site/class/being/history/index.html')).toMatch(
    /renamed from <code>thing[^]*renamed from <code>entity[^]*The class is added/,
  );
});

it('an open edit follows its class, although another class has the old name now', () => {
  const repo = checkout();
  const entity = fileOf('entity', withTermSet);
  const body = issueBody(
    [editOf(entity, [['fields', 0, 'documentation'], 'Another.'])],
    '',
    withTermSet,
  );
  applyIn(repo, repo.run('propose', '--rename', 'entity=thing').stdout);
  repo.commit();
  applyIn(repo, repo.run('propose', repo.write('entity.json', familyClass('entity'))).stdout);
  repo.git('clean', '-fq', 'entity.json');
  repo.commit();

  applyIn(repo, body);
  expect(repo.read(entity.path.replace('entity.json', 'thing.json'))).toContain('Another.');
  expect(repo.read(entity.path)).not.toContain('Another.');
});
