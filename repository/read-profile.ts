import type { Settings } from '../core/config.ts';
import type { Json } from '../core/json/value.ts';
import { NO_PROFILE, type Profile } from '../core/profile/profile.ts';
import { readProfile, unknownNames } from '../core/profile/read-profile.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import { decodeText } from '../core/text/decode.ts';
import { quoteAll } from '../core/text/quote.ts';
import builtInFile from '../profiles/did_v2.json' with { type: 'json' };
import { readNamed } from './read-branding.ts';

// TypeScript gives each row of a JSON list the other rows' keys, as undefined.
const BUILT_IN = builtInFile as unknown as Json;

export interface LoadedProfile {
  profile: Profile;
  /** Says what the repository's own file names in vain. */
  warning?: string;
}

export function loadProfile(
  root: string,
  { profile: path }: Settings,
  set: SchemaSet,
): LoadedProfile {
  if (path === false) return { profile: NO_PROFILE };
  if (path === undefined) return { profile: readProfile(set, BUILT_IN) };
  const text = readNamed(root, 'profile', path, 'and the guide loads it', decodeText);
  const profile = readProfile(set, BUILT_IN, { path, text });
  const unknown = unknownNames(set, text, profile);
  return unknown.length === 0
    ? { profile }
    : {
        profile,
        warning: `${path} has entries that name what the set or the profile lacks, and are left out: ${quoteAll(unknown, 10)}.`,
      };
}
