import { posix } from 'node:path';
import { parseDocument } from 'yaml';
import { listTree, readBlob } from '../git/read-objects.ts';
import type { Git } from '../git/run-git.ts';
import { DEFAULT_BRANCH } from '../identity.ts';

export interface IssueTemplate {
  file: string;
  name: string;
  title: string;
  /** Separated by commas. */
  labels: string;
  body: string;
}

/** The Markdown templates on the default branch. Like GitHub, it passes over any without a name. */
export function readIssueTemplates(git: Git): IssueTemplate[] {
  return listTree(git, DEFAULT_BRANCH, '.github/ISSUE_TEMPLATE/')
    .filter(({ type, path }) => type === 'blob' && path.endsWith('.md'))
    .flatMap(({ sha, path }) => {
      const text = readBlob(git, sha).toString();
      const [, frontMatter = '', body = ''] = /^---\r?\n([^]*?)\n---\s*([^]*)$/.exec(text) ?? [];
      const fields = parseDocument(frontMatter).toJS() as Record<
        string,
        string | string[] | null
      > | null;
      const value = (key: string): string => String(fields?.[key] ?? '');
      if (!value('name')) return [];
      return [
        {
          file: posix.basename(path),
          name: value('name'),
          title: value('title'),
          labels: value('labels'),
          body,
        },
      ];
    });
}
