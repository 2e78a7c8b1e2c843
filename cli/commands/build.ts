import { gitText } from '../../actions/checkout/git.ts';
import { isGitRoot, loadConfig } from '../../actions/checkout/open-checkout.ts';
import { readSetFiles } from '../../actions/checkout/read-set.ts';
import { CONFIG_FILE } from '../../core/config.ts';
import { count } from '../../core/text/wording.ts';
import { EXIT, tell, type ExitCode, type RepoOption } from '../outcome.ts';
import { readClient } from '../site/client-files.ts';
import { siteFiles } from '../site/site-files.tsx';
import { writeSite } from '../site/write-site.ts';

export function build({ repo, out }: RepoOption & { out: string }): ExitCode {
  const config = loadConfig(repo);
  const commit = isGitRoot(repo) ? gitText(repo, ['rev-parse', '--verify', 'HEAD']) : undefined;
  const files = siteFiles(
    { config, commit, files: readSetFiles(repo, config.schemaDir) },
    readClient(),
  );
  writeSite(out, files);
  tell(`Wrote ${count(files.size, 'file')} to ${out}.`);
  if (!config.repository) {
    tell(
      `The site cannot take submissions, because no repository is known. Set \`repository\` in ${CONFIG_FILE}.`,
    );
  }
  return EXIT.fine;
}
