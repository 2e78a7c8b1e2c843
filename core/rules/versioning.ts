import type { ClassDiff } from '../changes/change.ts';
import { applyBump, bumpBetween, isSmallerBump, VERSION_PATH } from '../class/version.ts';
import { say, words } from '../phrase.ts';
import type { RawFinding } from './finding.ts';

export function versionFindings(before: string, after: string, diff: ClassDiff): RawFinding[] {
  const given = bumpBetween(before, after);
  const enough = applyBump(before, diff.bump);
  if (given === 'lowered') {
    const message = say`the version goes down from ${before} to ${after}. Use ${enough}.`;
    return [['version-lowered', VERSION_PATH, message]];
  }
  if (given === undefined || !isSmallerBump(given, diff.bump)) return [];
  const cause = diff.changes.find(({ bump }) => bump === diff.bump)?.message ?? '';
  const message = say`the version ${after} is too low: this needs a ${words(diff.bump)} bump to ${enough}, because ${words(cause)}.`;
  return [['version-bump', VERSION_PATH, message]];
}

export function removalFinding(name: string, newName?: string): RawFinding {
  const fate = newName ? say`renamed to ${newName}` : say`deleted`;
  const message = say`the class ${name} is ${fate}. This is a breaking change: its stored documents become invalid.`;
  return ['class-removed', [], message];
}
