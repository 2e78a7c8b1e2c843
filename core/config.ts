import configSchema from '../did-studio.config.schema.json' with { type: 'json' };
import type { GivenFormat } from './format/format.ts';
import { parseJson } from './json/parse.ts';
import { toPlain } from './json/value.ts';
import { repeatedKeyFindings } from './rules/check-class.ts';
import { compileShape } from './rules/compile-shape.ts';
import { messageOf } from './rules/finding.ts';
import { shapeFindings } from './rules/shape.ts';
import { UnreadableInput } from './unreadable-input.ts';

export const CONFIG_FILE = 'did-studio.config.json';

/** The repository's own script, which renews its generated files. */
export interface Generate {
  command: string;
  paths: string[];
  timeoutMinutes?: number;
}

export function timeLimitOf({ timeoutMinutes }: Generate): number {
  return timeoutMinutes ?? configSchema.properties.generate.properties.timeoutMinutes.default;
}

/** The file's own keys. */
export interface Settings {
  schemaDir?: string;
  repository?: string;
  clientId?: string;
  relayUrl?: string;
  githubUrl?: string;
  apiUrl?: string;
  siteUrl?: string;
  ontologyUrl?: string | false;
  uiSchema?: Record<string, unknown>;
  pullRequestNote?: string;
  title?: string;
  logo?: string;
  introduction?: string;
  profile?: string | false;
  generate?: Generate;
  format?: GivenFormat;
}

/** With defaults filled in, and no slash at the end of a folder or address. */
export interface Config extends Settings {
  schemaDir: string;
  githubUrl: string;
  apiUrl: string;
  ontologyUrl: string | false;
}

export const GITHUB_URL = 'https://github.com';

export function readSettings(text: string): Settings {
  const parsed = parseJson(text);
  if (parsed.kind === 'unreadable') throw new UnreadableInput(`${CONFIG_FILE}: ${parsed.message}`);
  const findings = [
    ...repeatedKeyFindings(parsed),
    ...shapeFindings(parsed.value, compileShape(configSchema), 'the file'),
  ];
  if (findings.length === 0) return toPlain(parsed.value) as Settings;
  throw new UnreadableInput(
    findings.map(([, , phrase]) => `${CONFIG_FILE}: ${messageOf(phrase)}`).join('\n'),
  );
}

function withoutEndSlash(text: string): string {
  return text.replace(/\/$/, '');
}

function pagesUrl(repository: string): string {
  const [owner = '', name = ''] = repository.split('/');
  const host = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host ? `https://${host}` : `https://${host}/${name}`;
}

export function resolveConfig(settings: Settings): Config {
  const githubUrl = withoutEndSlash(settings.githubUrl ?? GITHUB_URL);
  const isPublicGitHub = githubUrl === GITHUB_URL;
  const {
    repository,
    relayUrl,
    ontologyUrl = configSchema.properties.ontologyUrl.default,
  } = settings;
  const siteUrl =
    settings.siteUrl ?? (isPublicGitHub && repository ? pagesUrl(repository) : undefined);
  return {
    ...settings,
    schemaDir: withoutEndSlash(
      settings.schemaDir ?? configSchema.properties.schemaDir.default,
    ).replace(/^\.\//, ''),
    githubUrl,
    apiUrl: withoutEndSlash(
      settings.apiUrl ?? (isPublicGitHub ? 'https://api.github.com' : `${githubUrl}/api/v3`),
    ),
    relayUrl: relayUrl && withoutEndSlash(relayUrl),
    siteUrl: siteUrl && withoutEndSlash(siteUrl),
    ontologyUrl: ontologyUrl && withoutEndSlash(ontologyUrl),
  };
}
