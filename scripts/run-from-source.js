/**
 * @file Runs an action for a workflow that fetches this repository, where no built file is committed.
 * It installs the locked versions of only what that action imports, in a temporary folder.
 */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ACTION_ENTRIES, PAGE_ENTRIES } from './entries.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCE = [
  'actions',
  'cli',
  'core',
  'profiles',
  'repository',
  'scripts',
  'web',
  'did-studio.config.schema.json',
  'tsconfig.json',
];

/** @type {(entries: string[]) => Set<string>} */
function importedPackages(entries) {
  const [files, packages] = [new Set(entries), new Set(['vite'])];
  for (const file of files) {
    const text = /\.tsx?$/.test(file) ? readFileSync(join(ROOT, file), 'utf8') : '';
    for (const [, target = ''] of text.matchAll(/(?:\bfrom |\bimport[ (])'([^'?]+)'/g)) {
      if (target.startsWith('.')) files.add(join(dirname(file), target));
      else packages.add(/^(@[^/]+\/)?[^/]+/.exec(target)?.[0] ?? target);
    }
  }
  return packages;
}

/** @type {(folder: string, packages: Set<string>) => void} */
function writeManifests(folder, packages) {
  const [manifest, lock] = ['package.json', 'package-lock.json'].map((name) =>
    JSON.parse(readFileSync(join(ROOT, name), 'utf8')),
  );
  const devDependencies = Object.fromEntries(
    Object.entries(manifest.devDependencies).filter(([name]) => packages.has(name)),
  );
  lock.packages[''].devDependencies = devDependencies;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, devDependencies }));
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify(lock));
}

/** @param {keyof typeof ACTION_ENTRIES} name */
export function runFromSource(name) {
  const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'did-studio-'));
  // The build is not shown the tokens. The npm beside a runner's own Node is often broken, so it is the last resort.
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith('INPUT_'))),
    PATH: [process.env.PATH, dirname(process.execPath)].filter(Boolean).join(delimiter),
  };
  try {
    for (const path of SOURCE) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
    writeManifests(
      folder,
      importedPackages([ACTION_ENTRIES[name], ...(name === 'site' ? PAGE_ENTRIES : [])]),
    );
    const options = /** @type {const} */ ({ cwd: folder, env, stdio: 'inherit' });
    const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
    // The Node on the PATH may be too old for the build, so the runner's own does that.
    const steps = [
      () => spawnSync(install, { ...options, shell: true }),
      () => spawnSync(process.execPath, ['scripts/build.js', name], options),
      () =>
        spawnSync(process.execPath, [join(folder, 'dist/actions', name, 'index.mjs')], {
          stdio: 'inherit',
        }),
    ];
    for (const step of steps) {
      process.exitCode = step().status ?? 1;
      if (process.exitCode !== 0) break;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
