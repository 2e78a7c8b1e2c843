/** @file Walks back through git, following a set into the one that it came from. */
import { compareSets, isEmptyDiff } from '../core/compare/compare-sets.ts';
import { findSets } from '../core/format/find-sets.ts';
import {
  MAX_CLASS_CHANGES,
  MAX_COMMITS,
  MAX_REGISTRY_STATES,
  type Commit,
  type History,
  type SetChange,
} from '../core/history/history.ts';
import {
  pastSets,
  type BlobRef,
  type Contents,
  type StateFiles,
} from '../core/history/past-sets.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import { commitTree, listBlobs } from './file-trees.ts';
import { gitText, isGitRoot } from './git.ts';
import { locateState } from './locate-state.ts';
import { readLog } from './read-log.ts';
import { readPastTerms } from './read-past-terms.ts';
import { readBlobTexts } from './read-set.ts';

/** What is wrong, and its fix. */
export const NO_HISTORY = {
  shallow: [
    'The site has no history, because this clone is shallow.',
    'Run `git fetch --unshallow`, or give `actions/checkout` the input `fetch-depth: 0`.',
  ],
  'no-git': [
    'The site has no history, because this folder is not the root of a git repository.',
    'Build from a clone of the repository.',
  ],
} as const;

export function whyNoHistory(root: string): History['missing'] {
  if (!isGitRoot(root)) return 'no-git';
  return gitText(root, ['rev-parse', '--is-shallow-repository']) === 'true' ? 'shallow' : undefined;
}

/**
 * The set at `ref` that a new one was copied from: it has most of the smaller one's classes, and of
 * several it shares the most files. Any two sets have `base` in common.
 */
function predecessor(
  root: string,
  ref: string,
  { classes: later }: StateFiles,
  stateIn: (dir: string) => StateFiles,
): StateFiles | undefined {
  const tree = commitTree(root, ref);
  const scored = (tree ? findSets(tree) : []).map(stateIn).flatMap((state) => {
    const shared = [...state.classes].filter(([name]) => later.has(name));
    const same = shared.filter(([name, { blobId }]) => later.get(name)?.blobId === blobId);
    const isCopy = shared.length * 2 > Math.min(state.classes.size, later.size);
    return isCopy ? { state, score: shared.length + same.length } : [];
  });
  return scored.sort((a, b) => a.score - b.score).at(-1)?.state;
}

function filesOf({ classes, side }: StateFiles): BlobRef[] {
  return [...classes.values(), ...Object.values(side)].filter((file) => file !== undefined);
}

/** The commits that touch the set, newest first, and the set's files after and before each. */
function walkBack(
  root: string,
  set: SchemaSet,
  ref: string,
  mostCommits: number,
): { commits: Commit[]; states: StateFiles[]; isCapped: boolean } {
  const blobs = listBlobs(root, ref) ?? new Map<string, string>();
  const stateIn = (dir: string): StateFiles => locateState(set, blobs, dir);
  let after = stateIn(set.format.dir);
  const [commits, states] = [[] as Commit[], [after]];
  let [classChanges, registryStates] = [0, 0];

  for (const [index, { commit, earlier }] of readLog(root, ref, mostCommits + 1).entries()) {
    if (after.classes.size === 0) break;
    if (
      index === mostCommits ||
      classChanges >= MAX_CLASS_CHANGES ||
      registryStates === MAX_REGISTRY_STATES
    )
      return { commits, states, isCapped: true };
    for (const [path, blobId] of earlier) {
      if (blobId) blobs.set(path, blobId);
      else blobs.delete(path);
    }
    const own = stateIn(after.dir);
    const before =
      own.classes.size > 0 ? own : (predecessor(root, `${commit.id}^`, after, stateIn) ?? own);
    const isTouched = ({ path }: BlobRef): boolean => earlier.has(path);
    if (![before, after].some((state) => filesOf(state).some(isTouched))) continue;

    const touched = [...before.classes, ...after.classes].filter(([, file]) => isTouched(file));
    classChanges += new Set(touched.map(([name]) => name)).size;
    if (before.side.terms?.blobId !== after.side.terms?.blobId) registryStates += 1;
    commits.push(commit);
    states.push(before);
    after = before;
  }
  return { commits, states, isCapped: false };
}

function readContents(root: string, states: readonly StateFiles[]): Contents {
  const registries = new Set(states.flatMap(({ side }) => side.terms?.blobId ?? []));
  const all = new Set(states.flatMap(filesOf).map(({ blobId }) => blobId));
  return {
    texts: readBlobTexts(
      root,
      [...all].filter((id) => !registries.has(id)),
    ),
    terms: readPastTerms(root, [...registries]),
  };
}

export function readHistory(
  root: string,
  set: SchemaSet,
  ref = 'HEAD',
  mostCommits = MAX_COMMITS,
): History {
  const missing = whyNoHistory(root);
  if (missing) return { changes: [], missing };
  const { commits, states, isCapped } = walkBack(root, set, ref, mostCommits);
  const sets = pastSets(set, states.toReversed(), readContents(root, states)).reverse();
  const changes = commits.flatMap((commit, at): SetChange[] => {
    const [after, before] = [sets[at], sets[at + 1]];
    const diff = before && after && compareSets(before, after);
    if (!diff || isEmptyDiff(diff)) return [];
    const [from, to] = [before.format.dir, after.format.dir];
    return [{ ...diff, commit, before, succession: from === to ? undefined : [from, to] }];
  });
  return { changes, isCapped };
}
