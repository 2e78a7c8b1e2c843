/** @file What the site concludes from GitHub's lists of checks and of workflow runs. */
import { expect, it, onTestFinished } from 'vitest';
import type { Issue, Pull } from '../../../core/state/thread.ts';
import type { ApprovalEntry } from '../../../core/state/timeline.ts';
import { readChecks } from '../../../web/github/checks.ts';
import { connect } from '../../../web/github/connect.ts';
import { findRun } from '../../../web/github/runs.ts';
import type { Site } from '../../../web/site/page-data.ts';
import { serve } from '../../support/static-host.ts';

/** The sandbox's jobs never end in most of these ways, so the lists are given. */
async function answering(key: string, list: object[] | undefined) {
  const api = await serve((_, response) =>
    response
      .writeHead(list ? 200 : 403, { 'content-type': 'application/json' })
      .end(JSON.stringify({ total_count: list?.length, [key]: list })),
  );
  onTestFinished(() => api.close());
  return connect({ repository: 'demo/schemas', apiUrl: api.origin } as Site);
}

it.each<[Record<string, string | null>, string]>([
  [{}, 'not started'],
  [{ check: 'action_required' }, 'not started'],
  [{ check: 'success', lint: null }, 'running'],
  [{ check: null, lint: 'cancelled' }, 'failed'],
  [{ 'Schemas / check': 'success', lint: 'skipped' }, 'passed'],
  [{ spellcheck: 'success', check: 'skipped' }, 'incomplete'],
])('the checks %j are %s', async (conclusions, result) => {
  const runs = Object.entries(conclusions).map(([name, conclusion]) => ({ name, conclusion }));
  const github = await answering('check_runs', runs);
  expect(await readChecks(github, { headSha: 'a' } as Pull)).toBe(result);
});

const run = (html_url: string, more = {}) => ({
  ...{ html_url, display_title: 'Add lick', status: 'completed', conclusion: 'failure' },
  ...{ path: '.github/workflows/schema-submissions.yml', ...more },
});
const QUEUED = { status: 'queued', conclusion: null };

it.each<[string, object[] | undefined, number, string | undefined, boolean]>([
  ['has ended', [run('a')], 1, 'a', true],
  ['waits, after one that failed', [run('a'), run('b', QUEUED)], 1, 'b', false],
  ["is beside another workflow's", [run('a', { ...QUEUED, path: 'x' }), run('b')], 1, 'b', true],
  ['is not there yet', [run('a', { conclusion: 'skipped' })], 1, undefined, false],
  ['never started', [], 3, undefined, true],
  ['may be that of an older title', [run('a', { display_title: 'Old' })], 3, undefined, false],
  ['may not be read', undefined, 3, undefined, false],
  ['may not be read, and cannot last so long', undefined, 121, undefined, true],
])("an approval's run %s", async (_, runs, minutes, url, hasEnded) => {
  const at = new Date(Date.now() - minutes * 60_000).toISOString();
  const approval = { at, login: 'maintainer', source: 'comment' } as ApprovalEntry;
  const github = await answering('workflow_runs', runs);
  expect(await findRun(github, { title: 'Add lick' } as Issue, approval)).toEqual({
    url,
    hasEnded,
  });
});
