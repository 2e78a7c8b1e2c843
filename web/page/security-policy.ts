import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import type { Site } from '../site/page-data.ts';

/** Nearly all pages have the same styles and script. */
const hashes = new Map<string, string>();

function hashOf(inline: string): string {
  const hash =
    hashes.get(inline) ?? `'sha256-${btoa(String.fromCharCode(...sha256(utf8ToBytes(inline))))}'`;
  hashes.set(inline, hash);
  return hash;
}

/** Goes in a meta tag, since a static host sends no headers of ours. */
export function securityPolicy(site: Site, inline: { script: string; style: string }): string {
  const services = [site.repository && site.apiUrl, site.relayUrl, site.ontologyUrl];
  const origins = new Set(services.flatMap((url) => (url ? new URL(url).origin : [])));
  return [
    "default-src 'none'",
    `script-src 'self' ${hashOf(inline.script)}`,
    `style-src 'self' ${hashOf(inline.style)}`,
    "img-src 'self' data:",
    ["connect-src 'self'", ...origins].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
