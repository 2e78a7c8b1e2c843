import { expect, test } from 'vitest';
import { fieldOfType } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { hasFixtures, novemberRepo } from '../support/fixtures.ts';
import { changed } from '../support/layouts.ts';
import { NOVEMBER_SOURCE, novemberFiles, rowOf } from '../support/terms.ts';
import { checkMain, failedRuns, openLoop } from './open-loop.ts';

test.runIf(hasFixtures)(
  'edits to a checkout of the November set become a merged pull request, which Changes lists',
  async () => {
    const repo = tempRepo({ from: novemberRepo, git: true });
    const path = repo.git('ls-files', '*/time_reference.json').trim();
    repo.write(
      path,
      changed(repo.read(path), ({ fields }) => fields.push(fieldOfType('drift', 'double'))),
    );
    repo.write(
      NOVEMBER_SOURCE,
      changed(repo.read(NOVEMBER_SOURCE), ({ terms }) =>
        rowOf(terms, 'second').synonyms.push('secs'),
      ),
    );
    const { code, stdout } = repo.run('propose', '--base', 'HEAD', '--bump');
    expect(code).toBe(0);

    const loop = await openLoop({ set: novemberFiles() });
    const issue = await loop.submitApproved(stdout);
    await loop.merge(issue);
    expect([failedRuns(loop), checkMain(loop).code]).toEqual([[], 0]);

    repo.git('fetch', '-q', loop.git('rev-parse', '--absolute-git-dir').trim(), 'main');
    repo.git('reset', '-q', '--hard', 'FETCH_HEAD');
    expect(repo.run('build', '--out', '_site').code).toBe(0);
    expect(JSON.parse(repo.read('_site/changes/changes.json')).commits[0]).toMatchObject({
      pull: expect.any(Number),
      classes: [{ name: 'time_reference', bump: 'minor', breaking: false }],
      terms: [{ name: 'second', action: 'update' }],
    });
    expect(repo.read('_site/changes/index.html')).toContain('drift');
  },
);
