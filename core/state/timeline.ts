/** @file What people did to a submission, in the terms that decide its state. */

interface Happened {
  /** Of GitHub's event or comment. */
  id: string;
  at: string;
  login: string;
}

export interface ApprovalEntry extends Happened {
  kind: 'approval';
  how: 'label' | 'comment';
  isWriter: boolean;
  /** Whatever followed `/approve`. */
  pinned?: string;
  /**
   * Whether the body is still the one that was approved. GitHub keeps no earlier bodies that we can
   * read, so only the run that the approval started knows, and only that run acts on it.
   */
  isUnedited?: boolean;
  /** The pull request was made from it. No other approval undoes a decision against it. */
  isPublished?: boolean;
  /** This run has refused it. */
  isRefused?: boolean;
}

export type TimelineEntry =
  | ApprovalEntry
  | (Happened &
      (
        | { kind: 'request'; how: 'label' | 'comment'; isWriter: boolean }
        | { kind: 'comment'; isWriter: boolean }
        /** A review of the pull request. A dismissed one asks for nothing. */
        | { kind: 'verdict'; isWriter: boolean; asksForChanges: boolean }
        | { kind: 'take-back' | 'request-lifted' | 'closed' | 'reopened' | 'revision' }
        /** The default branch has changed what the approved proposal does. */
        | { kind: 'lapse' }
      ));

/** Starts the comment with which the site asks for changes. */
export const CHANGES_REQUESTED = '**Changes requested.**';

/** Undefined for any other comment. Any text after the command is the digest, so that a mistyped one is refused. */
export function readApproveCommand(body: string): { pinned: string | undefined } | undefined {
  const [firstLine = ''] = body.split(/[\r\n]/, 1);
  const [command, ...rest] = firstLine.trimEnd().split(/[ \t]+/);
  if (command !== '/approve') return undefined;
  return { pinned: rest.length > 0 ? rest.join(' ').replaceAll('`', '').toLowerCase() : undefined };
}

/** GitHub's times are in seconds. Within one, the ids are the best guess. */
export function inOrder<T extends Pick<Happened, 'id' | 'at'>>(entries: readonly T[]): T[] {
  return entries.toSorted((a, b) => a.at.localeCompare(b.at) || Number(a.id) - Number(b.id) || 0);
}
