import type { PullState } from './github.ts';
import type { WrittenClass } from './review/remainder.ts';
import { quote } from './text/quote.ts';

/**
 * @file What a pull request's body records of its content. Only people with write access can edit
 * that body, and it outlives the branch, so it tells what was merged. It never decides an approval.
 */

export interface PullRecord {
  digest: string;
  /** Empty in a pull request that has not been updated since before these were recorded. */
  classes: WrittenClass[];
}

const APPROVAL_LINE = /^Approved by `.*` with the digest `([0-9a-f]{32})`\.$/m;
const CLASS_LINE = /^<!-- did-studio:class (\w+) (none|[0-9a-f]{40}) ([0-9a-f]{40}) -->$/gm;

export function writePullRecord(approver: string, { digest, classes }: PullRecord): string {
  const lines = classes.map(
    ({ name, before, after }) => `<!-- did-studio:class ${name} ${before ?? 'none'} ${after} -->`,
  );
  return `Approved by ${quote(approver)} with the digest ${quote(digest)}.\n\n${lines.join('\n')}`;
}

export function readPullRecord(body: string): PullRecord | undefined {
  const digest = APPROVAL_LINE.exec(body)?.[1];
  const classes = [...body.matchAll(CLASS_LINE)].map(([, name = '', before = '', after = '']) => ({
    name,
    before: before === 'none' ? null : before,
    after,
  }));
  return digest === undefined ? undefined : { digest, classes };
}

/** All that a submission's merged pull requests wrote, the oldest first. */
export function mergedClasses(
  pulls: readonly { number: number; state: PullState; record: PullRecord | undefined }[],
): WrittenClass[] {
  return pulls
    .filter(({ state }) => state === 'merged')
    .sort((a, b) => a.number - b.number)
    .flatMap(({ record }) => record?.classes ?? []);
}
