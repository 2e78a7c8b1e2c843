import type { Config, Settings } from '../../core/config.ts';
import type { FileTree } from '../../core/format/file-tree.ts';
import type { ReviewNotes } from '../../core/profile/profile.ts';
import type { BaseTexts } from '../../core/proposal/kind.ts';
import type { Proposal } from '../../core/proposal/proposal.ts';
import { reviewProposal, type Review } from '../../core/proposal/review.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { type BlobCache, commitTree } from '../../repository/file-trees.ts';
import { gitText } from '../../repository/git.ts';
import {
  loadConfig,
  loadSettings,
  openCheckout,
  type Checkout,
} from '../../repository/open-checkout.ts';
import { loadProfile } from '../../repository/read-profile.ts';
import { readBaseTexts, readSetAt } from '../../repository/read-set.ts';

export interface WorkspaceCommit {
  sha: string;
  tree: string;
}

/**
 * The checkout of the default branch. It is read lazily, so that errors can be posted as comments.
 */
export interface Workspace {
  root: string;
  head(): WorkspaceCommit;
  treeAt(commit: string): FileTree | undefined;
  setAt(commit: string): SchemaSet | undefined;
  set(): SchemaSet;
  /** Without `texts`, the proposal's bases are read from git. */
  review(proposal: Pick<Proposal, 'operations'>, texts?: BaseTexts, against?: SchemaSet): Review;
  /** The address of a page, given from the site's top folder. Undefined if the site's is not known. */
  pageUrl: (page: string) => string | undefined;
  settings(): Settings;
  /** Undefined where the repository's profile cannot be read, which must not stop a submission. */
  reviewNotes(): ReviewNotes | undefined;
}

function readHead(root: string): WorkspaceCommit {
  const answer = gitText(root, ['rev-parse', '--is-shallow-repository', 'HEAD', 'HEAD^{tree}']);
  const [shallow, sha, tree] = answer?.split('\n') ?? [];
  if (shallow === 'false' && sha && tree) return { sha, tree };
  throw new UnreadableInput(
    'The git history is missing. The workflow must run `actions/checkout` with `fetch-depth: 0`.',
  );
}

export function openWorkspace(root: string, env: NodeJS.ProcessEnv): Workspace {
  let head: WorkspaceCommit | undefined;
  let checkout: Checkout | undefined;
  const blobs: BlobCache = new Map();
  const opened = (): Checkout => {
    // Check the history first. In a shallow clone, every edit would wrongly get `base-unknown`.
    head ??= readHead(root);
    return (checkout ??= openCheckout(root));
  };
  let config: Config | undefined;
  let settings: Settings | undefined;
  let notes: ReviewNotes | undefined;
  const pageUrl = (page: string): string | undefined => {
    const { siteUrl } = (config ??= loadConfig(root, env));
    // With the file's name, it also works on a host that has no folder index.
    return siteUrl && `${siteUrl}/${page.replace(/\/(?=\?|$)/, '/index.html')}`;
  };
  return {
    root,
    treeAt: (commit) => commitTree(root, commit, blobs),
    setAt: (commit) => readSetAt(root, commit, blobs),
    head: () => (head ??= readHead(root)),
    set: () => opened().set,
    review(proposal, texts, against) {
      const { set, validate } = opened();
      return reviewProposal(
        against ?? set,
        proposal,
        validate,
        texts ?? readBaseTexts(root, proposal),
      );
    },
    pageUrl,
    settings: () => (settings ??= loadSettings(root)),
    reviewNotes() {
      const [given, { set }] = [(settings ??= loadSettings(root)), opened()];
      try {
        return (notes ??= loadProfile(root, given, set).profile.reviewNotes);
      } catch (error) {
        if (error instanceof UnreadableInput) return undefined;
        throw error;
      }
    },
  };
}
