/** @file The built actions as `init` writes them into a schema repository. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { FileChange } from '../../core/format/file-tree.ts';
import { BUILT_ACTIONS, PACKAGE_ROOT } from '../package-root.ts';
import { VENDOR_FOLDER, type RepositoryFile } from './repository-files.ts';
import { version } from '../../package.json' with { type: 'json' };

export const VERSION_FILE = `${VENDOR_FOLDER}/VERSION`;

const README = `# Generated files

These are the built actions of DID Schema Studio ${version}, which the \`schema-*\` workflows run.
Do not edit them. To upgrade, install a newer version and run \`did-studio init --force\`.

\`LICENSE\` is that of DID Schema Studio. Each \`licenses.txt\` has those of the libraries in its folder and below.
`;

function filesIn(folder: string): RepositoryFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => ({
      path: `${VENDOR_FOLDER}/${name.replaceAll('\\', '/')}`,
      text: readFileSync(join(folder, name), 'utf8'),
    }));
}

export function vendoredFiles(): RepositoryFile[] {
  const own = {
    // Git must not convert line ends, and a rule such as `site/` further up must not hide an action.
    '.gitattributes': '* linguist-generated -text\n',
    '.gitignore': '!*\n',
    LICENSE: readFileSync(join(PACKAGE_ROOT, 'LICENSE'), 'utf8'),
    'README.md': README,
    VERSION: `${version}\n`,
  };
  return [
    ...Object.entries(own).map(([name, text]) => ({ path: `${VENDOR_FOLDER}/${name}`, text })),
    ...filesIn(BUILT_ACTIONS),
  ];
}

export interface VendoredState {
  /** Undefined when there are no actions yet, or their version is not known. */
  version: string | undefined;
  isAbsent: boolean;
  /** What would make them this package's own. */
  changes: FileChange[];
}

export function vendoredState(root: string): VendoredState {
  const folder = join(root, VENDOR_FOLDER);
  const present = new Map(
    (existsSync(folder) ? filesIn(folder) : []).map(({ path, text }) => [path, text]),
  );
  const wanted = vendoredFiles();
  const stale = [...present.keys()].filter((path) => !wanted.some((file) => file.path === path));
  return {
    version: present.get(VERSION_FILE)?.trim(),
    isAbsent: present.size === 0,
    changes: [
      ...wanted.filter(({ path, text }) => present.get(path) !== text),
      ...stale.map((path) => ({ path, text: null })),
    ],
  };
}
