import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { mapEntries, type PageScripts } from '../../web/page/entries.ts';
import { CLIENT_FOLDER, PACKAGE_ROOT } from '../package-root.ts';

/** The part of the site that is the same for every schema set. */
export interface Client {
  scripts: PageScripts;
  files: Map<string, Buffer>;
}

type Manifest = Record<string, { file: string; imports?: string[]; css?: string[] }>;

/** The entry's own script comes last. */
function filesOf(manifest: Manifest, entry: string): string[] {
  const needed = new Set([entry]);
  for (const key of needed) for (const next of manifest[key]?.imports ?? []) needed.add(next);
  return [...needed]
    .toReversed()
    .flatMap((key) => [manifest[key]?.css ?? [], manifest[key]?.file ?? []].flat());
}

export function readClient(folder = CLIENT_FOLDER): Client {
  const manifestPath = join(folder, 'manifest.json');
  if (!existsSync(manifestPath)) {
    throw new UnreadableInput(
      `The site's scripts are not built. Run \`npm ci\` in ${PACKAGE_ROOT}.`,
    );
  }
  const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest;
  const paths = readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`);
  return {
    scripts: mapEntries((entry) => filesOf(manifest, entry)),
    files: new Map(paths.map((path) => [path, readFileSync(join(folder, path))])),
  };
}
