import type { Format } from '../../../core/format/format.ts';
import type { Proposal } from '../../../core/proposal/proposal.ts';
import { classOperations } from './class-operations.ts';
import type { Draft, Part } from './draft.ts';
import type { PartOperations } from './part-kind.ts';
import { termOperations } from './term-operations.ts';

export const PART_OPERATIONS: Record<Part['kind'], PartOperations<Part>> = {
  term: termOperations,
  class: classOperations,
};

export function operationsFor(part: Part): PartOperations<Part> {
  return PART_OPERATIONS[part.kind];
}

export function toProposal({ parts, rationale }: Draft, format: Format): Proposal {
  return {
    rationale,
    operations: parts.flatMap((part) => operationsFor(part).toOperations(part, format)),
  };
}
