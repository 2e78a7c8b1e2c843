import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageSource } from '../../../cli/setup/actions-source.ts';
import { tempRepo } from '../../support/cli.ts';

const COMMIT = 'a1'.repeat(20);

it.each([
  [`git+ssh://git@github.com/lab/studio.git#${COMMIT}`, { repository: 'lab/studio', ref: COMMIT }],
  [`git+https://gitlab.example/lab/studio.git#${COMMIT}`, undefined],
  [`git+file:///lab/studio#${COMMIT}`, undefined],
  ['file:../did-schema-studio-0.1.0.tgz', undefined],
])('reads an install from %s', (resolved, source) => {
  // The remote of the repository that the package is installed in is not the package's.
  const repo = tempRepo({ git: true });
  repo.git('remote', 'add', 'origin', 'https://github.com/lab/classes');
  repo.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  const folder = 'node_modules/did-schema-studio';
  repo.write(`${folder}/package.json`, '{}');
  const lock = { packages: { [folder]: { resolved } } };
  repo.write('node_modules/.package-lock.json', JSON.stringify(lock));
  expect(packageSource(join(repo.root, folder), 'github.com')).toEqual(source);
});

it("names a checkout's commit only once it is pushed", () => {
  const repo = tempRepo({ git: true });
  repo.git('remote', 'add', 'origin', 'https://github.com/lab/studio.git');
  expect(packageSource(repo.root, 'github.com')).toBeUndefined();
  repo.git('update-ref', 'refs/remotes/origin/main', 'HEAD');
  expect(packageSource(repo.root, 'github.com')).toEqual({
    repository: 'lab/studio',
    ref: repo.git('rev-parse', 'HEAD'),
  });
});
