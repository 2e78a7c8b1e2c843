import { expect } from 'vitest';
import type { CheckResult } from '../../../cli/doctor/check-result.ts';
import { repositoryFiles } from '../../../cli/setup/repository-files.ts';
import { CONFIG_FILE, type Settings } from '../../../core/config.ts';
import { tempRepo } from '../../support/cli.ts';
import type { TempRepo } from '../../support/repo.ts';

export const SUBMISSIONS = '.github/workflows/schema-submissions.yml';
export const SITE = '.github/workflows/schema-site.yml';
export const CHECKS = '.github/workflows/schema-checks.yml';

export function configure(repo: TempRepo, settings: Settings): void {
  repo.write(CONFIG_FILE, JSON.stringify({ repository: 'demo/schemas', ...settings }));
}

/** As `init` leaves it. It holds the actions too, since the sandbox has only one repository. */
export function setUpRepo({ git = false } = {}): TempRepo {
  const repo = tempRepo({ git });
  const actions = { repository: 'demo/schemas', ref: 'main' };
  for (const { path, text } of repositoryFiles({ actions })) repo.write(path, text);
  for (const name of ['check', 'site', 'submission']) {
    repo.write(`actions/${name}/action.yml`, `name: ${name}\n`);
  }
  configure(repo, {});
  return repo;
}

export function edit(repo: TempRepo, path: string, from: string | RegExp, to: string): void {
  expect(repo.read(path)).toMatch(from);
  repo.write(path, repo.read(path).replace(from, to));
}

/** Each warning and error as one line. */
export function faultsOf(checks: CheckResult[]): string[] {
  return checks
    .filter(({ status }) => status === 'warning' || status === 'error')
    .map(({ status, area, message, fix }) => `${status} ${area}: ${message} Fix: ${fix}`);
}
