import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { lockFolder } from '../../repository/lock.ts';
import { fileFailure } from '../../repository/read-text.ts';
import { printMessage } from '../outcome.ts';
import type { SiteFiles } from './site-files.ts';

/** Marks a folder as one that a build made. */
const MARKER = '.did-studio-site';

function topLevelNames(files: SiteFiles): string[] {
  return [...new Set([...files.keys()].map((path) => path.replace(/\/.*/s, '')))];
}

function refuseForeign(out: string): void {
  const present = readdirSync(out);
  if (present.length === 0 || present.includes(MARKER)) return;
  throw new UnreadableInput(
    'it has files that did not come from a build. Name a new or empty folder',
  );
}

/** That of a killed build too, which would else be published with the site. */
function removeScratch(out: string): void {
  for (const name of readdirSync(out).filter((child) => child.startsWith(`${MARKER}-`)))
    rmSync(join(out, name), { recursive: true, force: true });
}

/**
 * The site is complete in a scratch folder before it replaces the last one. What else someone has
 * put beside an earlier build, such as a `CNAME` or `.git`, stays.
 */
export function writeSite(out: string, files: SiteFiles): void {
  const scratch = join(out, `${MARKER}-new`);
  let release: (() => void) | undefined;
  try {
    if (existsSync(out)) refuseForeign(out);
    mkdirSync(out, { recursive: true });
    writeFileSync(
      join(out, MARKER),
      'Made by did-studio build, which replaces its own files here.\n',
    );
    release = lockFolder(out, printMessage);
    removeScratch(out);
    for (const [path, render] of files) {
      mkdirSync(dirname(join(scratch, path)), { recursive: true });
      writeFileSync(join(scratch, path), render());
    }
    for (const name of topLevelNames(files)) {
      rmSync(join(out, name), { recursive: true, force: true });
      renameSync(join(scratch, name), join(out, name));
    }
  } catch (error) {
    throw fileFailure('write', out, error);
  } finally {
    if (release) removeScratch(out);
    release?.();
  }
}
