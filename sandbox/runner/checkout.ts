import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolveCommit } from '../git/read-objects.ts';
import { Git } from '../git/run-git.ts';
import type { Revision } from './frozen-event.ts';

/** What `actions/checkout` does: one commit unless `fetch-depth` asks for more, the event's unless `ref` is given. */
export function checkout(
  origin: Git,
  workspace: string,
  event: Revision,
  inputs: Record<string, string>,
): void {
  const sha = inputs.ref ? resolveCommit(origin, inputs.ref) : event.sha;
  if (!sha) throw new Error(`There is no ref ${inputs.ref} to check out.`);
  const ref = inputs.ref
    ? origin.text(['rev-parse', '--symbolic-full-name', inputs.ref])
    : event.ref;
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  const depth = Number(inputs['fetch-depth'] || 1);

  const clone = new Git(join(workspace, '.git'), origin.home);
  const git = (...args: string[]): string => clone.text(args, { cwd: workspace });
  if (depth === 0) {
    // Sharing the origin's objects gives the whole history without packing it for every job.
    origin.text(['clone', '--shared', '--no-checkout', '--template=', origin.dir, workspace]);
    // GitHub's checkout fetches instead of cloning, so it has no origin/HEAD.
    git('remote', 'set-head', 'origin', '--delete');
  } else {
    git('init', '--template=');
    git('remote', 'add', 'origin', pathToFileURL(origin.dir).href);
    git('fetch', '--no-auto-gc', `--depth=${depth}`, 'origin', sha);
  }
  if (branch) git('update-ref', `refs/remotes/origin/${branch}`, sha);
  git('checkout', '--force', ...(branch ? ['-B', branch] : ['--detach']), sha);
}
