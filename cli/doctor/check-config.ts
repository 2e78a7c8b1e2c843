import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { readRemote } from '../../repository/open-checkout.ts';
import { readBranding } from '../../repository/read-branding.ts';
import { error, orOk, warning, type CheckResult } from './check-result.ts';

function* failedChecks(
  root: string,
  { repository, clientId, relayUrl, logo, introduction }: Config,
): Generator<CheckResult> {
  for (const [key, path] of Object.entries({ logo, introduction })) {
    try {
      readBranding(root, { [key]: path });
    } catch (failure) {
      yield error('config', errorMessage(failure), `Correct \`${key}\`, or remove it.`);
    }
  }
  const remote = readRemote(root)?.repository;
  if (!repository) {
    yield warning(
      'config',
      'The repository on GitHub is not known, so a site built here could not submit.',
      `Set \`repository\` in ${CONFIG_FILE} to owner/name.`,
    );
  } else if (remote && remote.toLowerCase() !== repository.toLowerCase()) {
    yield warning(
      'config',
      `Submissions go to ${repository}, but the \`origin\` remote is ${remote}.`,
      `Unless this is a fork, correct \`repository\` in ${CONFIG_FILE}.`,
    );
  }
  if (Boolean(clientId) !== Boolean(relayUrl)) {
    const [given, missing] = clientId ? ['clientId', 'relayUrl'] : ['relayUrl', 'clientId'];
    yield error(
      'config',
      `\`${given}\` is set without \`${missing}\`, so the site does not offer device flow.`,
      `Add \`${missing}\` to ${CONFIG_FILE}, or remove \`${given}\`.`,
    );
  }
}

export function checkConfig(root: string, config: Config): CheckResult[] {
  const state = existsSync(join(root, CONFIG_FILE))
    ? `${CONFIG_FILE} is valid`
    : `There is no ${CONFIG_FILE}, so the defaults apply`;
  return orOk(
    failedChecks(root, config),
    'config',
    `${state}. Submissions go to ${config.repository}.`,
  );
}
