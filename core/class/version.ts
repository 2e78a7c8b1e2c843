export const BUMPS = ['none', 'patch', 'minor', 'major'] as const;
export type Bump = (typeof BUMPS)[number];

export const VERSION_PATH = ['document_class', 'class_version'] as const;

function numbersOf(version: string): [bigint, bigint, bigint] | undefined {
  const [, major, minor, patch] = /^(\d+)\.(\d+)\.(\d+)$/.exec(version) ?? [];
  return major && minor && patch ? [BigInt(major), BigInt(minor), BigInt(patch)] : undefined;
}

export function isSmallerBump(a: Bump, b: Bump): boolean {
  return BUMPS.indexOf(a) < BUMPS.indexOf(b);
}

export function largestBump(bumps: readonly Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? 'none';
}

/** Undefined when either version is malformed. */
export function bumpBetween(before: string, after: string): Bump | 'lowered' | undefined {
  const [from, to] = [numbersOf(before), numbersOf(after)];
  if (!from || !to) return undefined;
  for (const [index, bump] of [
    [0, 'major'],
    [1, 'minor'],
    [2, 'patch'],
  ] as const) {
    if (to[index] !== from[index]) return to[index] > from[index] ? bump : 'lowered';
  }
  return 'none';
}

export function applyBump(version: string, bump: Bump): string {
  const numbers = numbersOf(version);
  if (!numbers || bump === 'none') return version;
  const [major, minor, patch] = numbers;
  if (bump === 'major') return `${major + 1n}.0.0`;
  return bump === 'minor' ? `${major}.${minor + 1n}.0` : `${major}.${minor}.${patch + 1n}`;
}
