import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parsedValue } from '../../core/json/parse.ts';
import { objectAt, textAt } from '../../core/json/value.ts';
import { gitText } from '../../repository/git.ts';
import { parseRemote, readRemote } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';

/** Where workflows fetch this package's actions from. */
export interface ActionsSource {
  repository: string;
  ref: string;
}

/** Reads `OWNER/REPO@REF`. */
export function parseActionsSource(text: string): ActionsSource | undefined {
  const [, repository, ref] = /^(\w[\w-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(text) ?? [];
  return repository && ref ? { repository, ref } : undefined;
}

/** npm notes the address and commit of a package from git in a lock file beside it. */
function fromInstall(packageRoot: string, host: string): ActionsSource | undefined {
  const lockFile = join(dirname(packageRoot), '.package-lock.json');
  if (!existsSync(lockFile)) return undefined;
  const packages = objectAt(parsedValue(readText(lockFile)), 'packages');
  const resolved = textAt(objectAt(packages, `node_modules/${basename(packageRoot)}`), 'resolved');
  const [, url = '', commit] = /^git\+(.+)#([0-9a-f]{40,})$/.exec(resolved) ?? [];
  const remote = parseRemote(url);
  return commit && remote?.host === host
    ? { repository: remote.repository, ref: commit }
    : undefined;
}

/** A workflow can only fetch a commit that was pushed. */
function fromCheckout(packageRoot: string, host: string): ActionsSource | undefined {
  const remote = readRemote(packageRoot);
  if (remote?.host !== host) return undefined;
  const isPushed =
    gitText(packageRoot, ['rev-list', '-1', 'HEAD', '--not', '--remotes=origin']) === '';
  const commit = isPushed && gitText(packageRoot, ['rev-parse', 'HEAD']);
  return commit ? { repository: remote.repository, ref: commit } : undefined;
}

/** The repository on `host`, and the commit, that the package in `packageRoot` came from. */
export function packageSource(packageRoot: string, host: string): ActionsSource | undefined {
  return fromInstall(packageRoot, host) ?? fromCheckout(packageRoot, host);
}
