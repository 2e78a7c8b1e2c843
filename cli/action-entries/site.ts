import { fileURLToPath } from 'node:url';
import { CONFIG_FILE } from '../../core/config.ts';
import { loadSettings } from '../../repository/open-checkout.ts';
import { buildSite } from '../commands/build.ts';
import { exitCodeOf, print } from '../outcome.ts';

const client = fileURLToPath(new URL(/* @vite-ignore */ 'client', import.meta.url));
const out = process.env.INPUT_OUT?.trim() || '_site';

function warnOfOtherRepository(): void {
  const [{ repository }, here] = [loadSettings('.'), process.env.GITHUB_REPOSITORY];
  if (repository && here && repository.toLowerCase() !== here.toLowerCase())
    print(
      `::warning::This site is built in ${here}, but sends submissions to ${repository}. To keep them here, remove \`repository\` from ${CONFIG_FILE}.`,
    );
}

process.exitCode = await exitCodeOf(() => {
  warnOfOtherRepository();
  return buildSite({ repo: '.', out }, client);
});
