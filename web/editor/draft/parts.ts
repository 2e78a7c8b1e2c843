import { classPart } from './class-part.ts';
import type { Part } from './draft.ts';
import type { PartKind } from './part-kind.ts';
import { termPart } from './term-part.ts';

export const PART_KINDS: Record<Part['kind'], PartKind<Part>> = {
  term: termPart,
  class: classPart,
};

export function kindOf(part: Part): PartKind<Part> {
  return PART_KINDS[part.kind];
}

export function titleOf(part: Part): string {
  return kindOf(part).title(part);
}
