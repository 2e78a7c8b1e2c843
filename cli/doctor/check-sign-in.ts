import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { parsedValue } from '../../core/json/parse.ts';
import { textAt } from '../../core/json/value.ts';
import { quote } from '../../core/text/quote.ts';
import { error, ok, skipped, type CheckResult } from './check-result.ts';

/** Longer than the relay waits for GitHub, so that it can say so itself. */
const TIMEOUT_MS = 15_000;

const REDEPLOY = "in the relay's settings, then deploy it again.";

interface Reply {
  status: number;
  allowedOrigin: string | null;
  hasCode: boolean;
  code: string;
  description: string;
}

/** Asks for a device code as the site would. Nobody enters the code, so it grants nothing. */
async function requestCode(relayUrl: string, clientId: string, origin: string): Promise<Reply> {
  const response = await fetch(`${relayUrl}/login/device/code`, {
    method: 'POST',
    headers: { origin, accept: 'application/json', 'content-type': 'application/json' },
    body: JSON.stringify({ client_id: clientId }),
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const body = parsedValue(await response.text());
  return {
    status: response.status,
    allowedOrigin: response.headers.get('access-control-allow-origin'),
    hasCode: textAt(body, 'device_code') !== '',
    code: textAt(body, 'error'),
    description: textAt(body, 'error_description'),
  };
}

function checkRelay(reply: Reply, config: Config, origin: string): CheckResult | undefined {
  const { code, description, allowedOrigin } = reply;
  if (code === 'origin_not_allowed') {
    const fix = `Add ${origin} to ALLOWED_ORIGINS ${REDEPLOY}`;
    return error('relay', `The relay does not serve ${origin}.`, fix);
  }
  if (code === 'client_not_allowed') {
    const fix = `Set CLIENT_ID to ${config.clientId} ${REDEPLOY}`;
    return error('relay', 'The relay serves another client id.', fix);
  }
  if (code === 'relay_not_configured') {
    return error('relay', 'The relay is not configured.', description);
  }
  if (code.startsWith('github_')) {
    return error(
      'relay',
      description,
      `Try again. If it keeps failing, check GITHUB_URL ${REDEPLOY}`,
    );
  }
  if ((allowedOrigin === origin || allowedOrigin === '*') && (reply.hasCode || code)) return;
  return error(
    'relay',
    `${config.relayUrl} does not answer as a relay does (HTTP ${reply.status}).`,
    `Set \`relayUrl\` in ${CONFIG_FILE} to the address that deploying the relay printed.`,
  );
}

function checkDeviceFlow({ hasCode, code, status }: Reply, { clientId }: Config): CheckResult {
  const area = 'device-flow';
  if (hasCode) return ok(area, `GitHub issues codes for the App ${clientId}.`);
  if (code === 'device_flow_disabled') {
    const fix = 'Tick "Enable Device Flow" in the settings of the App.';
    return error(area, 'Device flow is switched off for the App.', fix);
  }
  return status === 404 || code === 'incorrect_client_credentials'
    ? error(
        area,
        `GitHub has no App with the client id ${clientId}.`,
        `Copy the App's "Client ID", not its "App ID", to \`clientId\` and to CLIENT_ID ${REDEPLOY}`,
      )
    : error(area, `GitHub refused a code: ${quote(code)}.`, 'Try again in an hour.');
}

export async function checkSignIn(
  config: Config,
  siteUrl: string | undefined,
): Promise<CheckResult[]> {
  const { clientId, relayUrl } = config;
  if (!clientId || !relayUrl) {
    return [skipped('device-flow', 'It is not set up. Submitting works without it.')];
  }
  if (!siteUrl || !URL.canParse(siteUrl)) {
    const message = "The relay answers only the site, and the site's address is not known.";
    return [skipped('relay', message, `Set \`siteUrl\` in ${CONFIG_FILE}.`)];
  }
  const { origin } = new URL(siteUrl);
  const reply = await requestCode(relayUrl, clientId, origin).catch(() => undefined);
  if (!reply) {
    const fix = `Deploy the relay, and check \`relayUrl\` in ${CONFIG_FILE}.`;
    return [error('relay', `${relayUrl} did not answer.`, fix)];
  }
  const failed = checkRelay(reply, config, origin);
  if (failed) return [failed];
  return [ok('relay', `${relayUrl} serves ${origin}.`), checkDeviceFlow(reply, config)];
}
