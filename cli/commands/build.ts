import { join, resolve, sep } from 'node:path';
import { CONFIG_FILE } from '../../core/config.ts';
import { formatGaps } from '../../core/format/format-gaps.ts';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { gitText, isGitRoot } from '../../repository/git.ts';
import { loadConfig, openCheckout } from '../../repository/open-checkout.ts';
import { readBranding } from '../../repository/read-branding.ts';
import { NO_HISTORY, readHistory } from '../../repository/read-history.ts';
import { loadProfile } from '../../repository/read-profile.ts';
import { EXIT, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { CLIENT_FOLDER } from '../package-root.ts';
import { readClient } from '../site/client-files.ts';
import { siteFiles } from '../site/site-files.ts';
import { writeSite } from '../site/write-site.ts';

/** The site's JSON files would be read as stray classes from then on. */
function refuseInsideSet(out: string, setFolder: string): void {
  if (!(resolve(out) + sep).startsWith(resolve(setFolder) + sep)) return;
  throw new UnreadableInput(`Cannot write ${out}: it is in the schema set. Name a folder outside.`);
}

type BuildOptions = RepoOption & { out: string };

export function build(options: BuildOptions): ExitCode {
  return buildSite(options, CLIENT_FOLDER);
}

export function buildSite({ repo, out }: BuildOptions, clientFolder: string): ExitCode {
  const [config, { set }] = [loadConfig(repo), openCheckout(repo)];
  refuseInsideSet(out, join(repo, set.format.dir));
  const commit = isGitRoot(repo) ? gitText(repo, ['rev-parse', '--verify', 'HEAD']) : undefined;
  const history = readHistory(repo, set);
  const { profile, warning } = loadProfile(repo, config, set);
  const files = siteFiles(
    { config, commit, set, history, profile, ...readBranding(repo, config) },
    readClient(clientFolder),
  );
  writeSite(out, files);
  printMessage(`Wrote ${count(files.size, 'file')} to ${out}.`);
  formatGaps(set.format).forEach(printMessage);
  if (warning) printMessage(warning);
  if (history.missing) printMessage(NO_HISTORY[history.missing].join(' '));
  if (!config.repository) {
    printMessage(
      `The site cannot take submissions, because no repository is known. Set \`repository\` in ${CONFIG_FILE}.`,
    );
  }
  return EXIT.fine;
}
