import { realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Settings } from '../core/config.ts';
import { CONFIG_FILE } from '../core/config.ts';
import { errorMessage } from '../core/text/wording.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { readBytes } from './read-text.ts';

const MAX_BYTES = 100_000;

export interface Logo {
  /** Such as `.svg`. */
  extension: string;
  bytes: Buffer;
}

/** The file that the config's `logo` names. */
export function readLogo(root: string, { logo }: Settings): Logo | undefined {
  if (logo === undefined) return undefined;
  const refuse = (why: string): UnreadableInput =>
    new UnreadableInput(`${CONFIG_FILE}: The \`logo\` cannot be used. ${why}`);
  let bytes: Buffer;
  try {
    bytes = readBytes(join(root, logo));
  } catch (error) {
    throw refuse(errorMessage(error));
  }
  // A link could bring any file of this machine onto the public site.
  if (realpathSync(join(root, logo)) !== join(realpathSync(root), logo))
    throw refuse('It is behind a symbolic link.');
  if (bytes.length > MAX_BYTES)
    throw refuse('It is over 100 kB, and every page loads it. Scale it to 64 pixels in height.');
  return { extension: extname(logo).toLowerCase(), bytes };
}
