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
  '--format=%H%x00%P%x00%cI%x00%aN%x00%B',
];

function parseLog(
  output: Buffer | undefined,
): (RawCommit & Pick<LogEntry, 'earlier'> & { parents: string[] })[] {
  const tokens = output?.toString().split('\0') ?? [];
  const entries = [];
  for (let at = 0; at + 4 < tokens.length;) {
    const [id = '', parents = '', time = '', author = '', message = ''] = tokens.slice(
      at,
      (at += 5),
    );
    const earlier = new Map<string, string | undefined>();
    for (; /^\n?:/.test(tokens[at] ?? ''); at += 2)
      earlier.set(tokens[at + 1] ?? '', /^\n?:100\d+ \d+ (\w+)/.exec(tokens[at] ?? '')?.[1]);
    entries.push({ id, parents: parents.split(' '), time, author, message, earlier });
  }
  return entries;
}

type Logged = ReturnType<typeof parseLog>[number];

/** By a merge on the branch's own line, the commits that it brought in, the oldest first. */
function mergedCommits(root: string, ref: string, oldest: Logged): Map<string, Logged[]> {
  const known = oldest.parents[0] ? [`^${oldest.parents[0]}`] : [];
  const commits = parseLog(gitBytes(root, [...LOG, '--topo-order', ref, ...known, '--']));
  const unclaimed = new Map(commits.map((commit, age) => [commit.id, { commit, age }]));
  const line: Logged[] = [];
  for (let at = commits[0]; at; at = unclaimed.get(at.parents[0] ?? '')?.commit) {
    line.unshift(at);
    unclaimed.delete(at.id);
  }
  return new Map(
    line.map(({ id, parents }) => {
      const [ids, found] = [parents.slice(1), [] as { commit: Logged; age: number }[]];
      for (const next of ids) {
        const logged = unclaimed.get(next);
        if (!logged) continue;
        unclaimed.delete(next);
        ids.push(...logged.commit.parents);
        // A merge commit brings no work of its own, so its author gets no credit.
        if (logged.commit.parents.length < 2) found.push(logged);
      }
      return [id, found.sort((a, b) => b.age - a.age).map(({ commit }) => commit)];
    }),
  );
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
  const oldest = entries.findLast(({ parents }) => parents.length > 1);
  const merged = oldest && mergedCommits(root, ref, oldest);
  return entries.map((entry) => ({
    commit: readCommit(entry, merged?.get(entry.id)),
    earlier: entry.earlier,
  }));
}
