import { expect, onTestFinished } from 'vitest';
import { tempFolder } from '../support/cli.ts';
import { hasFixtures } from '../support/fixtures.ts';
import { openApiProblems } from '../support/github-openapi.ts';
import { runCli, type CliResult } from '../support/repo.ts';
import { startLoop, type Loop, type LoopOptions } from './harness.ts';
import { runGates } from '../support/generator.ts';
import { submissionBranch } from '../../core/submission.ts';

/** A loop that closes when the test ends, and is then held to what must be true of every run. */
export async function openLoop(options?: LoopOptions): Promise<Loop> {
  const loop = await startLoop(options);
  onTestFinished(async () => {
    await loop.close();
    const { runs, requests } = loop.sandbox;
    const calls = requests.filter(({ runId }) => runId !== undefined);
    const sent = calls.map(({ path, query, requestBody }) => [path, query, requestBody]);
    expect(JSON.stringify([runs, sent]), 'a token has leaked').not.toContain('ghs_');
    if (hasFixtures) expect(openApiProblems(calls)).toEqual([]);
  });
  return loop;
}

export function failedRuns({ sandbox }: Loop): string[] {
  return sandbox.runs.filter(({ status }) => status === 'failure').map(({ output }) => output);
}

/** `did-studio check` on main. */
export function checkMain(loop: Loop): CliResult {
  const folder = tempFolder();
  loop.exportFiles(folder);
  return runCli(['check', '--repo', folder]);
}

/** What the repository's own CI says of the issue's pull request, merged into main as GitHub does for it. */
export function gatesOn(loop: Loop, issue: number): string {
  const folder = tempFolder();
  loop.exportFiles(folder, loop.git('merge-tree', '--write-tree', 'main', submissionBranch(issue)));
  return runGates(folder);
}
