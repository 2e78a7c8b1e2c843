import type { Proposal } from '../../core/review/proposal.ts';
import { reviewProposal, type Review } from '../../core/review/review.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { gitText } from '../../repository/git.ts';
import {
  loadConfig,
  loadSettings,
  openCheckout,
  type Checkout,
} from '../../repository/open-checkout.ts';
import { readBaseTexts } from '../../repository/read-set.ts';

export interface Commit {
  sha: string;
  tree: string;
}

/** The checkout of the default branch. Read on demand, so that a fault in it can be commented on. */
export interface Workspace {
  root: string;
  head(): Commit;
  review(proposal: Pick<Proposal, 'classes'>): Review;
  previewUrl(issueNumber: number): string | undefined;
  pullRequestNote(): string | undefined;
}

function readHead(root: string): Commit {
  const answer = gitText(root, ['rev-parse', '--is-shallow-repository', 'HEAD', 'HEAD^{tree}']);
  const [shallow, sha, tree] = answer?.split('\n') ?? [];
  if (shallow === 'false' && sha && tree) return { sha, tree };
  throw new UnreadableInput(
    'The git history is missing. The workflow must run `actions/checkout` with `fetch-depth: 0`.',
  );
}

export function openWorkspace(root: string): Workspace {
  let head: Commit | undefined;
  let checkout: Checkout | undefined;
  return {
    root,
    head: () => (head ??= readHead(root)),
    review(proposal) {
      // Without the history, a sound base would be blamed on the contributor.
      head ??= readHead(root);
      checkout ??= openCheckout(root);
      const { set, validate } = checkout;
      return reviewProposal(set, proposal, validate, readBaseTexts(root, proposal));
    },
    previewUrl(issueNumber) {
      const { siteUrl } = loadConfig(root);
      return siteUrl && `${siteUrl}/submissions/?issue=${issueNumber}`;
    },
    pullRequestNote: () => loadSettings(root).pullRequestNote?.trim() || undefined,
  };
}
