/**
 * @file Which new class or term of one version of a proposal is which of another, when its name has
 * changed. An issue's body holds no ids, so only the content can tell.
 */
import { nearNames } from '../text/near-names.ts';
import type { Fingerprint } from './kind.ts';
import { byKind, type Operation } from './proposal.ts';

export interface Rename {
  from: Operation;
  to: Operation;
  /** False for a guess, which must be shown as one. */
  isCertain: boolean;
}

interface Candidate extends Fingerprint {
  operation: Operation;
  name: string;
}

interface Pair {
  from: Operation;
  to: Operation;
  /** Zero for a guess. An id outranks equal content, and both together outrank either. */
  proof: number;
  /** Orders the pairs that have the same proof. */
  likeness: number;
}

/** An edit is left out, because its name is that of something published. */
function candidatesIn(operations: readonly Operation[]): Candidate[] {
  return byKind(operations).flatMap(([kind, own]) =>
    own.flatMap((operation) => {
      const name = operation.base === null ? kind.nameOf(operation) : undefined;
      return name === undefined ? [] : { ...kind.fingerprintOf(operation), operation, name };
    }),
  );
}

/** From 0 to 1. */
function sharedFraction(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const shared = [...left].filter((piece) => right.has(piece)).length;
  return shared && (2 * shared) / (left.size + right.size);
}

function pairOf(from: Candidate, to: Candidate): Pair | undefined {
  if (from.operation.kind !== to.operation.kind) return undefined;
  const hasSameId = Boolean(from.id) && from.id === to.id;
  const hasSameContent = from.pieces.size > 0 && from.apartFromName === to.apartFromName;
  const hasNearName = from.name !== '' && nearNames(from.name, [to.name]).some(Boolean);
  const shared = sharedFraction(from.pieces, to.pieces);
  const proof = 2 * Number(hasSameId) + Number(hasSameContent);
  return proof > 0 || hasNearName || shared > 0.5
    ? { from: from.operation, to: to.operation, proof, likeness: shared + Number(hasNearName) / 2 }
    : undefined;
}

/** Pairs operations that left a proposal with those that came, each at most once, the surest first. */
export function findRenames(removed: readonly Operation[], added: readonly Operation[]): Rename[] {
  const arrivals = candidatesIn(added);
  const pairs = candidatesIn(removed)
    .flatMap((from) => arrivals.flatMap((to) => pairOf(from, to) ?? []))
    .sort((a, b) => b.proof - a.proof || b.likeness - a.likeness);
  const isRivalled = (pair: Pair): boolean =>
    pairs.some(
      (other) =>
        other !== pair &&
        other.proof >= pair.proof &&
        (other.from === pair.from || other.to === pair.to),
    );
  const taken = new Set<Operation>();
  const renames: Rename[] = [];
  for (const pair of pairs) {
    const { from, to, proof } = pair;
    if (taken.has(from) || taken.has(to)) continue;
    taken.add(from).add(to);
    renames.push({ from, to, isCertain: proof > 0 && !isRivalled(pair) });
  }
  return renames;
}
