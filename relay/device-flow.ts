import { RelayRefusal } from './refusal.ts';
import type { SentParameters } from './request-body.ts';

export const endpoints = ['/login/device/code', '/login/oauth/access_token'] as const;

export type Endpoint = (typeof endpoints)[number];
export type ForwardedParameters = Record<string, string | number>;

interface ParameterNames {
  required: readonly string[];
  optional: readonly string[];
}

/** Picks the known parameters, so that GitHub reads exactly what was checked and nothing else. */
export function selectParameters(
  endpoint: Endpoint,
  sent: SentParameters,
  clientId: string,
): ForwardedParameters {
  if (sent.get('client_id') !== clientId) {
    throw new RelayRefusal(
      'client_not_allowed',
      'The client_id is missing or is not the one that this relay serves.',
    );
  }
  const { required, optional } = parameterNames(endpoint, sent.get('grant_type'));
  const missing = required.find((name) => !sent.get(name));
  if (missing) throw new RelayRefusal('invalid_request', `The parameter ${missing} is missing.`);

  const selected: ForwardedParameters = { client_id: clientId };
  for (const name of [...required, ...optional]) {
    const value = sent.get(name);
    if (value === undefined) continue;
    if (typeof value !== 'string' && typeof value !== 'number') {
      throw new RelayRefusal(
        'invalid_request',
        `The parameter ${name} must be a string or a number.`,
      );
    }
    selected[name] = value;
  }
  return selected;
}

function parameterNames(endpoint: Endpoint, grantType: unknown): ParameterNames {
  if (endpoint === '/login/device/code') return { required: [], optional: ['scope'] };
  switch (grantType) {
    case 'urn:ietf:params:oauth:grant-type:device_code':
      return { required: ['grant_type', 'device_code'], optional: ['repository_id'] };
    case 'refresh_token':
      return { required: ['grant_type', 'refresh_token'], optional: [] };
    default:
      throw new RelayRefusal(
        'unsupported_grant_type',
        'This relay forwards only the device_code and refresh_token grants.',
      );
  }
}
