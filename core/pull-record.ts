import type { PullState } from './github.ts';
import type { Written } from './proposal/kind.ts';
import { quote } from './text/quote.ts';

/**
 * @file What a pull request's body records of its content. Only people with write access can edit
 * that body, and it outlives the branch, so it tells what was merged. It never decides what an approval covers.
 */

export interface PullRecord {
  digest: string;
  /** Empty in a pull request that has not been updated since before these were recorded. */
  written: Written[];
}

const APPROVAL_LINE = /^Approved by `.*` with the digest `([0-9a-f]{32})`\.$/m;
const WRITTEN_LINE = /^<!-- did-studio:(\w+) (\w+) (none|[0-9a-f]{40}) ([0-9a-f]{40}) -->$/gm;

export function writePullRecord(approver: string, { digest, written }: PullRecord): string {
  const lines = written.map(
    ({ kind, name, before, after }) =>
      `<!-- did-studio:${kind} ${name} ${before ?? 'none'} ${after} -->`,
  );
  return `Approved by ${quote(approver)} with the digest ${quote(digest)}.\n\n${lines.join('\n')}`;
}

export function readPullRecord(body: string): PullRecord | undefined {
  const digest = APPROVAL_LINE.exec(body)?.[1];
  const written = [...body.matchAll(WRITTEN_LINE)].map(
    ([, kind = '', name = '', before = '', after = '']) => ({
      kind,
      name,
      before: before === 'none' ? null : before,
      after,
    }),
  );
  return digest === undefined ? undefined : { digest, written };
}

/** All that a submission's merged pull requests wrote, the oldest first. */
export function mergedFiles(
  pulls: readonly { number: number; state: PullState; record: PullRecord | undefined }[],
): Written[] {
  return pulls
    .filter(({ state }) => state === 'merged')
    .sort((a, b) => a.number - b.number)
    .flatMap(({ record }) => record?.written ?? []);
}

export type Misfit = 'errors' | 'changed';

/** Why an open pull request says "do not merge". */
export type Hold = Misfit | 'revised' | 'changes-requested' | 'unapproved';

export const HOLD_MARKER = '<!-- did-studio:out-of-date -->';

/** The marker's line, and the warning after it. A contributor's text never starts a line. */
export const HOLD_PART = new RegExp(`^${HOLD_MARKER}\\s+.*\\s*`, 'm');

/** Earlier releases had only one reason, and did not name it. */
export function readHold(body: string): Hold | undefined {
  const part = HOLD_PART.exec(body)?.[0];
  return part === undefined
    ? undefined
    : ((/<!-- ([a-z-]+) -->\s*$/.exec(part)?.[1] ?? 'revised') as Hold);
}

export const GENERATOR_FAILED_MARKER = '<!-- did-studio:generator-failed -->';

export function hasGeneratorFailed(body: string): boolean {
  return new RegExp(`^${GENERATOR_FAILED_MARKER}$`, 'm').test(body);
}

/** For a body whose record is behind its branch. */
export function withPullRecord(body: string, approver: string, record: PullRecord): string {
  return body
    .replace(WRITTEN_LINE, '')
    .replace(APPROVAL_LINE, () => writePullRecord(approver, record));
}

/** The event or comment that approved the pull request, which places it among the decisions. */
export interface ApprovalMark {
  id: string;
  at: string;
}

const APPROVAL_MARK = /^<!-- did-studio:approval (\d+) (\S+) -->$\s*/m;

/** Undefined for a pull request of an earlier release. */
export function readApprovalMark(body: string): ApprovalMark | undefined {
  const [, id, at] = APPROVAL_MARK.exec(body) ?? [];
  return id && at ? { id, at } : undefined;
}

/** Above the rationale, which a rebuild leaves alone. Else at the end. */
export function withApprovalMark(body: string, { id, at }: ApprovalMark): string {
  const [rest, mark] = [
    body.replace(APPROVAL_MARK, ''),
    `<!-- did-studio:approval ${id} ${at} -->`,
  ];
  const marked = rest.replace(/^(?=### Rationale\s*$)/m, `${mark}\n\n`);
  return marked === rest ? `${rest}\n\n${mark}` : marked;
}
