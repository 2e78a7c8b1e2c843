import { version } from '../../package.json' with { type: 'json' };
import { VENDOR_FOLDER } from '../setup/repository-files.ts';
import { vendoredState } from '../setup/vendored-actions.ts';
import { warning, type CheckResult } from './check-result.ts';

/** Compares the actions that `init` wrote with those of this command. */
export function* checkVendored(root: string): Generator<CheckResult> {
  const found = vendoredState(root);
  if (found.isAbsent || found.changes.length === 0) return;
  const order = (found.version ?? version).localeCompare(version, 'en', { numeric: true });
  const state =
    order === 0
      ? 'differ from those of this command'
      : `are version ${found.version}, which is ${order < 0 ? 'older' : 'newer'} than this command's ${version}`;
  yield warning(
    'workflows',
    `The actions in ${VENDOR_FOLDER} ${state}.`,
    order > 0
      ? 'Install the newer version of the command.'
      : 'Run `did-studio init --force`, and commit what it changes.',
  );
}
