import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import type { PageScripts } from '../../web/page/render-page.tsx';
import { CLIENT_FOLDER, PACKAGE_ROOT } from '../package-root.ts';

/** The part of the site that is the same for every schema set. */
export interface Client {
  scripts: PageScripts;
  files: Map<string, Buffer>;
}

type Manifest = Record<string, { file: string; imports?: string[]; isEntry?: boolean }>;

export function readClient(): Client {
  const manifestPath = join(CLIENT_FOLDER, 'manifest.json');
  if (!existsSync(manifestPath)) {
    throw new UnreadableInput(
      `The site's scripts are not built. Run \`npm ci\` in ${PACKAGE_ROOT}.`,
    );
  }
  const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest;
  const needed = new Set(Object.keys(manifest).filter((key) => manifest[key]?.isEntry));
  for (const key of needed) for (const next of manifest[key]?.imports ?? []) needed.add(next);
  const [entry = '', ...imports] = [...needed].flatMap((key) => manifest[key]?.file ?? []);
  const paths = readdirSync(join(CLIENT_FOLDER, 'assets')).map((name) => `assets/${name}`);
  return {
    scripts: { entry, imports },
    files: new Map(paths.map((path) => [path, readFileSync(join(CLIENT_FOLDER, path))])),
  };
}
