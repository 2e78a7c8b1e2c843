/** @file The files by which maintainers make the site their own. */

import { realpathSync } from 'node:fs';
import { extname, join } from 'node:path';
import { CONFIG_FILE, type Settings } from '../core/config.ts';
import { decodeText } from '../core/text/decode.ts';
import { errorMessage } from '../core/text/wording.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';
import { readBytes } from './read-text.ts';

const MAX_BYTES = 100_000;

export interface Logo {
  /** Such as `.svg`. */
  extension: string;
  bytes: Buffer;
}

export interface Branding {
  logo: Logo | undefined;
  introduction: string | undefined;
}

/** A file that a key of the config names. */
export function readNamed<T>(
  root: string,
  key: string,
  path: string,
  advice: string,
  read: (bytes: Buffer) => T,
): T {
  try {
    const bytes = readBytes(join(root, path));
    // A link could bring any file of this machine onto the public site.
    if (realpathSync(join(root, path)) !== join(realpathSync(root), path))
      throw new Error('It is behind a symbolic link.');
    if (bytes.length > MAX_BYTES) throw new Error(`It is over 100 kB, ${advice}.`);
    return read(bytes);
  } catch (error) {
    throw new UnreadableInput(
      `${CONFIG_FILE}: The \`${key}\` cannot be used. ${errorMessage(error)}`,
    );
  }
}

export function readBranding(root: string, { logo, introduction }: Settings): Branding {
  const scale = 'and every page loads it. Scale it to 64 pixels in height';
  return {
    logo:
      logo === undefined
        ? undefined
        : readNamed(root, 'logo', logo, scale, (bytes) => ({
            extension: extname(logo).toLowerCase(),
            bytes,
          })),
    introduction:
      introduction &&
      readNamed(
        root,
        'introduction',
        introduction,
        'which is no introduction. Link to the rest',
        decodeText,
      ),
  };
}
