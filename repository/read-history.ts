/** @file Walks back through git, following a set into the one that it came from. */
import { isInside, stemOf } from '../core/format/file-tree.ts';
import { findSets } from '../core/format/find-sets.ts';
import { isForeign } from '../core/format/folders.ts';
import { TERM_LIST } from '../core/format/locate-terms.ts';
import {
  changedNames,
  compareStates,
  type Snapshot,
  type Step,
} from '../core/history/compare-states.ts';
import {
  MAX_CLASS_CHANGES,
  MAX_COMMITS,
  MAX_REGISTRY_STATES,
  type History,
} from '../core/history/history.ts';
import { listAt, type Json } from '../core/json/value.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import { compareTerms, type TermChange } from '../core/terms/compare-terms.ts';
import { readRow } from '../core/terms/registry.ts';
import type { Term } from '../core/terms/term.ts';
import { commitTree, listBlobs } from './file-trees.ts';
import { gitText, isGitRoot } from './git.ts';
import { readLog } from './read-log.ts';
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

function snapshotOf(
  { format }: SchemaSet,
  files: ReadonlyMap<string, string>,
  dir: string,
): Snapshot {
  const { index, topics, dispositions, meta } = format.paths;
  const others = new Set([index, topics ?? '', dispositions ?? '', ...meta].map(stemOf));
  const snapshot = new Map<string, { path: string; blobId: string }>();
  for (const [path, blobId] of files) {
    const name = isInside(path, dir) ? stemOf(path) : '';
    if (!/^\w+$/.test(name) || others.has(name) || isForeign({ ...format, dir }, path)) continue;
    // Of two files with one name, the same one has to win in every commit.
    if (path < (snapshot.get(name)?.path ?? `${path}~`)) snapshot.set(name, { path, blobId });
  }
  return snapshot;
}

/**
 * The set at `ref` that a new one was copied from: it has most of the smaller one's classes, and of
 * several it shares the most files. Any two sets have `base` in common.
 */
function predecessor(
  root: string,
  ref: string,
  successor: Snapshot,
  snapshotAt: (dir: string) => Snapshot,
): string | undefined {
  const tree = commitTree(root, ref);
  const scored = (tree ? findSets(tree) : []).flatMap((dir) => {
    const earlier = snapshotAt(dir);
    const shared = [...earlier].filter(([name]) => successor.has(name));
    const same = shared.filter(([name, { blobId }]) => successor.get(name)?.blobId === blobId);
    const isCopy = shared.length * 2 > Math.min(earlier.size, successor.size);
    return isCopy ? { dir, score: shared.length + same.length } : [];
  });
  return scored.sort((a, b) => a.score - b.score).at(-1)?.dir;
}

/** The registry in a commit's files: where it is today, or else under the name of one of its files. */
function registryBlob(
  { termFiles = [] }: SchemaSet,
  files: ReadonlyMap<string, string>,
): string | undefined {
  const paths = termFiles.map(({ path }) => path);
  if (paths.length === 0) return undefined;
  const stems = paths.map(stemOf);
  const path =
    paths.find((one) => files.has(one)) ??
    [...files.keys()].find((one) => stems.includes(stemOf(one)));
  return files.get(path ?? '');
}

/** Undefined for a file that is not JSON. `JSON.parse` is several times faster, and nothing is written back. */
function termsOfBlob(root: string, id: string | undefined): Term[] | undefined {
  try {
    return id
      ? listAt(JSON.parse(readBlobTexts(root, [id]).get(id) ?? '') as Json, TERM_LIST).map(readRow)
      : [];
  } catch {
    return undefined;
  }
}

export function readHistory(
  root: string,
  set: SchemaSet,
  ref = 'HEAD',
  mostCommits = MAX_COMMITS,
): History {
  const missing = whyNoHistory(root);
  if (missing) return { changes: [], missing };
  const files = listBlobs(root, ref) ?? new Map<string, string>();
  const snapshotAt = (at: string): Snapshot => snapshotOf(set, files, at);
  const steps: Step[] = [];
  let [dir, after, total, isCapped] = [set.format.dir, snapshotAt(set.format.dir), 0, false];
  let [registry, states] = [registryBlob(set, files), 0];
  const { dispositions, paths } = set.format;
  const standing = (): string | undefined =>
    dispositions && files.get(paths.dispositions ?? paths.index);
  let laterTerms = termsOfBlob(root, registry);
  // A state that cannot be read is passed over, and its changes count for the commit that broke the file.
  const termChanges = (): TermChange[] => {
    const [later, blob] = [laterTerms, registryBlob(set, files)];
    if (blob === registry) return [];
    const terms = termsOfBlob(root, blob);
    [registry, laterTerms, states] = [blob, terms ?? later, states + 1];
    return terms && later ? compareTerms(terms, later) : [];
  };

  for (const [index, { commit, earlier }] of readLog(root, ref, mostCommits + 1).entries()) {
    if (after.size === 0) break;
    isCapped =
      index === mostCommits || total >= MAX_CLASS_CHANGES || states === MAX_REGISTRY_STATES;
    if (isCapped) break;
    const laterStanding = standing();
    for (const [path, blobId] of earlier) {
      if (blobId) files.set(path, blobId);
      else files.delete(path);
    }
    const terms = termChanges();
    const isInSet = [...earlier.keys()].some((path) => isInside(path, dir));
    if (!isInSet && terms.length === 0 && standing() === laterStanding) continue;
    const own = snapshotAt(dir);
    const from = own.size === 0 ? predecessor(root, `${commit.id}^`, after, snapshotAt) : undefined;
    const step: Step = {
      commit,
      succession: from ? [from, dir] : undefined,
      before: from ? snapshotAt(from) : own,
      after,
      terms,
      standing: [standing(), laterStanding],
    };
    steps.push(step);
    total += changedNames(step).length;
    [dir, after] = [from ?? dir, step.before];
  }

  const ids = new Set(
    steps.flatMap((step) => [
      ...[...step.before.values(), ...step.after.values()].map(({ blobId }) => blobId),
      ...step.standing.filter((id) => id !== undefined),
    ]),
  );
  return { changes: compareStates(set, steps, readBlobTexts(root, [...ids])), isCapped };
}
