import { expect, test } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasFixtures } from '../support/fixtures.ts';
import { repoIn, type TempRepo } from '../support/repo.ts';
import { NOVEMBER_SOURCE, TERMS } from '../support/terms.ts';
import { medians, report } from './figure.ts';
import { withTerms } from './many-terms.ts';

test.skip(!hasFixtures, 'Skipped: the real schema set is not here.');

/** After the first, each commit rewords one term in both files of the registry. */
function withCommits(commits: number): TempRepo {
  const root = mkdtempSync(join(tmpdir(), 'did-studio-bench-'));
  const repo = repoIn(root, { files: withTerms(1000), git: true });
  for (let at = 1; at < commits; at++) {
    for (const [path, indent] of [
      [NOVEMBER_SOURCE, 2],
      [TERMS.copy, 4],
    ] as const) {
      const json = JSON.parse(repo.read(path));
      json.terms.at(-at).definition += ' Reworded.';
      repo.write(path, `${JSON.stringify(json, null, indent)}\n`);
    }
    repo.commit(`Reword term ${at}`);
  }
  return repo;
}

test('did-studio build with a history of 1,000 terms', async () => {
  const repos = [withCommits(30), withCommits(300)];
  const [few = NaN, many = NaN] = await medians(
    3,
    repos.map((repo) => () => {
      const start = performance.now();
      expect(repo.run('build', '--out', '_site').code).toBe(0);
      return performance.now() - start;
    }),
  );
  expect(JSON.parse(repos[1]!.read('_site/changes/changes.json')).commits).toHaveLength(300);
  report('30 commits', few, 'ms');
  report('300 commits', many, 'ms');
  report('  against 30', many / few, '×', 3);
  for (const { root } of repos) rmSync(root, { recursive: true });
});
