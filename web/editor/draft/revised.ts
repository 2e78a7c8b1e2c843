/** @file What a draft remembers of the versions that have left it for an issue. */
import type { Draft, Revised } from './draft.ts';

/** The version that was copied is the issue's now, and later merges start from it. */
export function asPasted(revised: Revised): Revised {
  const { issue, copied, copiedDigest } = revised;
  return copied ? { issue, digest: copiedDigest, ...copied } : revised;
}

/** `seenDigest` is the issue's at this moment, if that is known. It tells whether the last copy was pasted. */
export function withCopy(
  { revised, items, rationale }: Draft,
  copiedDigest: string,
  seenDigest?: string,
): Revised | undefined {
  if (!revised) return undefined;
  const known =
    seenDigest !== undefined && seenDigest === revised.copiedDigest ? asPasted(revised) : revised;
  return {
    ...known,
    copiedDigest,
    copied: copiedDigest === known.digest ? undefined : { items, rationale },
  };
}
