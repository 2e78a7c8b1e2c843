import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { readText } from '../../repository/read-text.ts';
import { PACKAGE_ROOT } from '../package-root.ts';
import type { ActionsSource } from './actions-source.ts';

export const WORKFLOW_FOLDER = '.github/workflows';
export const SITE_WORKFLOW = `${WORKFLOW_FOLDER}/schema-site.yml`;
export const VENDOR_FOLDER = '.github/did-studio';
export const TEMPLATE_FOLDER = '.github/ISSUE_TEMPLATE';

export interface RepositoryFile {
  /** From the repository's root, with forward slashes. */
  path: string;
  text: string;
}

export interface RepositoryOptions {
  /** Without it, steps keep `./actions/...`, as this package's own repository and the sandbox take. */
  actions?: ActionsSource | 'vendored';
  defaultBranch?: string;
  /** What the site's workflow does. With `none`, there is no such workflow. */
  site?: 'publish' | 'build' | 'none';
}

/** A filter is a pattern, in which a branch's own `+` and `!` have to be escaped. */
export function branchPattern(branch: string): string {
  return branch.replace(/[+!]/g, '\\$&');
}

function adapted(text: string, { actions, defaultBranch = 'main' }: RepositoryOptions): string {
  const branches = stringify([branchPattern(defaultBranch)], {
    collectionStyle: 'flow',
    flowCollectionPadding: false,
    lineWidth: 0,
  });
  return text
    .replace(/(?<=branches: )\[main\]/g, () => branches.trim())
    .replace(/(?<=uses: )\.\/actions\/([\w-]+)/g, (local, name: string) => {
      if (actions === 'vendored') return `./${VENDOR_FOLDER}/${name}`;
      return actions ? `${actions.repository}/actions/${name}@${actions.ref}` : local;
    });
}

/** Without the group too, in which our runs would cancel the other site's waiting ones. */
function unpublished(text: string): string {
  return text
    .replace(/^concurrency:[^]*?^(?=jobs:)/m, '')
    .replace(
      /^ {2}deploy:[^]*/m,
      '# This builds the site and does not publish it, because the repository has another on GitHub Pages.\n# `did-studio init --pages` publishes this one in its place.\n',
    );
}

/** The workflows and the issue template that a schema repository needs: this package's own. */
export function repositoryFiles(options: RepositoryOptions = {}): RepositoryFile[] {
  return [WORKFLOW_FOLDER, TEMPLATE_FOLDER]
    .flatMap((folder) =>
      readdirSync(join(PACKAGE_ROOT, folder))
        .filter((name) => name.startsWith('schema-'))
        .sort()
        .map((name) => `${folder}/${name}`),
    )
    .filter((path) => path !== SITE_WORKFLOW || options.site !== 'none')
    .map((path) => {
      const text = adapted(readText(join(PACKAGE_ROOT, path)), options);
      return {
        path,
        text: path === SITE_WORKFLOW && options.site === 'build' ? unpublished(text) : text,
      };
    });
}
