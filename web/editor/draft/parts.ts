/** @file The one place that lists the kinds of a draft's parts. */
import type { Format } from '../../../core/format/format.ts';
import type { Proposal } from '../../../core/proposal/proposal.ts';
import { classPart } from './class-part.ts';
import type { Draft, Part } from './draft.ts';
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

export function toProposal({ parts, rationale }: Draft, format: Format): Proposal {
  return {
    rationale,
    operations: parts.flatMap((part) => kindOf(part).toOperations(part, format)),
  };
}
