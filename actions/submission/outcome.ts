import type { Refusal } from '../../core/state/decisions.ts';

export type Outcome =
  | { kind: 'ignored'; reason: string }
  | { kind: 'reviewed'; issue: number }
  | { kind: 'approved'; issue: number; pull: number }
  | { kind: 'refused'; issue: number; reason: Refusal }
  | { kind: 'withdrawn'; issue: number }
  | { kind: 'taken-back'; issue: number }
  | { kind: 'rebuilt'; pull: number }
  | { kind: 'not-rebuilt'; pull: number; reason: string }
  | { kind: 'failed'; message: string };

export function describeOutcome(outcome: Outcome): string {
  switch (outcome.kind) {
    case 'ignored':
      return `Nothing to do: ${outcome.reason}.`;
    case 'reviewed':
      return `Reviewed issue ${outcome.issue}.`;
    case 'approved':
      return `Issue ${outcome.issue} is approved, and pull request ${outcome.pull} holds it.`;
    case 'refused':
      return `Refused the approval of issue ${outcome.issue} (${outcome.reason}).`;
    case 'withdrawn':
      return `Issue ${outcome.issue} is closed without a merge, and has no open pull request.`;
    case 'taken-back':
      return `The approval of issue ${outcome.issue} is taken back.`;
    case 'rebuilt':
      return `Pull request ${outcome.pull} is up to date with the default branch.`;
    case 'not-rebuilt':
      return `Left the branch of pull request ${outcome.pull} alone: ${outcome.reason}.`;
    case 'failed':
      return outcome.message;
  }
}
