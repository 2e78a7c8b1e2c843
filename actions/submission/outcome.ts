import type { RefusalReason } from '../../core/state/decisions.ts';
import type { Removal } from './github/client.ts';

export type Outcome =
  | { kind: 'ignored'; reason: string }
  | { kind: 'reviewed'; issue: number }
  | { kind: 'approved'; issue: number }
  | { kind: 'refused'; issue: number; reason: RefusalReason }
  | { kind: 'withdrawn'; issue: number }
  | { kind: 'revoked' | 'rebuilt'; issue: number }
  | { kind: 'removed'; issue: number; how: Removal }
  | { kind: 'failed'; message: string };

export function describeOutcome(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'ignored':
      return `Nothing to do: ${outcome.reason}.`;
    case 'reviewed':
      return `Reviewed issue ${outcome.issue}.`;
    case 'approved':
      return `Issue ${outcome.issue} is approved, and its pull request holds it.`;
    case 'refused':
      return `Refused the approval of issue ${outcome.issue} (${outcome.reason}).`;
    case 'withdrawn':
      return `Issue ${outcome.issue} is closed without a merge, and has no open pull request.`;
    case 'revoked':
      return `The approval of issue ${outcome.issue} is revoked.`;
    case 'rebuilt':
      return `The pull request of issue ${outcome.issue} is up to date with the default branch.`;
    case 'removed':
      return `Issue ${outcome.issue} was ${outcome.how}, and has no open pull request.`;
    case 'failed':
      return outcome.message;
  }
}
