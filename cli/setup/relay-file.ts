import type { Config } from '../../core/config.ts';
import { version } from '../../package.json' with { type: 'json' };
import { readText } from '../../repository/read-text.ts';
import { BUILT_RELAY } from '../package-root.ts';

export const RELAY_FILE = 'did-studio-relay.mjs';

/** The relay as a Cloudflare Worker in one file, with what is known of its settings filled in. */
export function relayText({ siteUrl, githubUrl }: Config, clientId = ''): string {
  const settings = {
    CLIENT_ID: clientId,
    ALLOWED_ORIGINS: siteUrl ? new URL(siteUrl).origin : '',
    GITHUB_URL: githubUrl,
  };
  return [
    `// The sign-in relay of DID Schema Studio ${version}, under the MIT licence. It holds no secret.`,
    "// Change only these settings. A Worker's variables of the same names override them.",
    `const SETTINGS = ${JSON.stringify(settings, null, 2)};`,
    '',
    readText(BUILT_RELAY),
    'export default relay.createWorker(SETTINGS);',
    '',
  ].join('\n');
}
