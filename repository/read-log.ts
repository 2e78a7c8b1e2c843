/** @file The commits of a branch with the JSON files that they changed, in two calls to git. */
import type { Commit } from '../core/history/history.ts';
import { readCommit, type RawCommit } from '../core/history/read-commit.ts';
import { gitBytes } from './git.ts';

export interface LogEntry {
  commit: Commit;
  /** By path, the blob id before the commit. Undefined for a file that it added. */
  earlier: Map<string, string | undefined>;
}

const LOG = [
  'log',
  '-z',
  '--no-show-signature',
  '--encoding=UTF-8',
  '--format=%H%x00%P%x00%cs%x00%aN%x00%B',
];

function parseLog(
  output: Buffer | undefined,
): (RawCommit & Pick<LogEntry, 'earlier'> & { parents: string[] })[] {
  const parts = output?.toString().split('\0') ?? [];
  const entries = [];
  for (let at = 0; at + 4 < parts.length;) {
    const [id = '', parents = '', date = '', author = '', message = ''] = parts.slice(
      at,
      (at += 5),
    );
    const earlier = new Map<string, string | undefined>();
    for (; /^\n?:/.test(parts[at] ?? ''); at += 2)
      earlier.set(parts[at + 1] ?? '', /^\n?:100\d+ \d+ (\w+)/.exec(parts[at] ?? '')?.[1]);
    entries.push({ id, parents: parents.split(' '), date, author, message, earlier });
  }
  return entries;
}

/** Newest first, along the branch's own line, so that a pull request is one change. */
export function readLog(root: string, ref: string, most: number): LogEntry[] {
  const changes = [
    '--first-parent',
    '-m',
    '--root',
    '--raw',
    '--no-renames',
    '--no-abbrev',
    '--no-follow',
  ];
  const entries = parseLog(
    gitBytes(root, [...LOG, ...changes, `--max-count=${most}`, ref, '--', '*.json']),
  );
  const tips = entries.flatMap(({ parents }) => parents[1] ?? []);
  const merged =
    tips.length > 0
      ? parseLog(gitBytes(root, [...LOG, '--no-walk', '--stdin'], `${tips.join('\n')}\n`))
      : [];
  const byId = new Map(merged.map((tip) => [tip.id, tip]));
  return entries.map((entry) => ({
    commit: readCommit(entry, byId.get(entry.parents[1] ?? '')),
    earlier: entry.earlier,
  }));
}
