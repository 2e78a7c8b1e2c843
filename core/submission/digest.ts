import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { parseClass } from '../class/parse-class.ts';
import { COMPACT, printJson } from '../json/print.ts';
import type { Proposal } from '../review/proposal.ts';

/** The contributor chooses both sides of a collision, so half of these 128 bits count. */
const DIGEST_LENGTH = 32;

function content(text: string): string {
  const parsed = parseClass(text);
  return parsed.kind === 'parsed' ? printJson(parsed.value, COMPACT) : text.replace(/\r\n/g, '\n');
}

/** Names all that decides the files of a proposal. Layout and the rationale do not count. */
export function proposalDigest({ classes }: Pick<Proposal, 'classes'>): string {
  // The family comes last and only if chosen, so that digests from before it existed still hold.
  const parts = classes.map(({ text, base, topic, family }) => [
    content(text),
    base,
    topic ?? null,
    ...(family === undefined ? [] : [family]),
  ]);
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts)))).slice(0, DIGEST_LENGTH);
}
