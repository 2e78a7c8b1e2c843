import type { ReactNode } from 'react';
import { isSmallerBump } from '../../core/class/version.ts';
import { reachedBy } from '../../core/compare/record-change.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { SUMMARY_SEPARATOR, summaryPhrases } from '../../core/proposal/describe.ts';
import { type Review, hasErrors } from '../../core/proposal/review.ts';
import { LABELS } from '../../core/submission.ts';
import { capitalise, count } from '../../core/text/wording.ts';
import { conversationOf } from '../github/threads.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';
import { Timestamp } from '../ui/timestamp.tsx';
import type { Lists } from './load-lists.ts';
import type { Progress } from './progress.ts';
import { Related, type Touching } from './related.tsx';
import { unseenComments } from './seen-comments.ts';
import { StatusBadges, TurnText } from './status-badges.tsx';

const MAX_CHANGES = 2;

/** The weightiest changes, so that a required field on `base` does not read like a typo fix. */
function gist(review: Review): string {
  const classes = classesIn(review);
  const changes = classes
    .flatMap((reviewed) => reviewed.changes)
    .sort((a, b) => Number(isSmallerBump(a.bump, b.bump)) - Number(isSmallerBump(b.bump, a.bump)));
  const subclasses = new Set(classes.flatMap((reviewed) => reachedBy(reviewed, 'inheritance')));
  return [
    ...changes.slice(0, MAX_CHANGES).map(({ message }) => `${capitalise(message)}.`),
    changes.length > MAX_CHANGES && `And ${changes.length - MAX_CHANGES} more.`,
    subclasses.size > 0 && `Inherited by ${count(subclasses.size, 'class', 'classes')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function age(since: string): string {
  const days = Math.floor((Date.now() - Date.parse(since)) / 86_400_000);
  return days < 1 ? 'less than a day old' : `${count(days, 'day')} old`;
}

export function SubmissionRow({
  progress,
  lists,
  related,
}: {
  progress: Progress;
  lists: Lists;
  related: readonly Touching[] | undefined;
}): ReactNode {
  const { site, root } = useSite();
  const { viewer, withChecks } = lists;
  const { issue, shown } = progress;
  const { number, title, author, createdAt, updatedAt, isOpen } = issue;
  // Without a sign-in the comments are not loaded, and the turn depends on them.
  const isKnown = viewer.login !== undefined;
  const unseen = isKnown
    ? unseenComments(site, number, conversationOf(progress), viewer.login).length
    : 0;
  // The Action reviews against the default branch, which may be newer than this site.
  const isOverruled = shown && !hasErrors(shown.review) && issue.labels.includes(LABELS.invalid);
  const changes = shown && gist(shown.review);
  return (
    <li>
      <a href={root + routes.submissions(number)}>{title}</a>
      <StatusBadges progress={progress} withChecks={withChecks.has(number)} />
      {shown && (
        <p className="what">
          <Prose
            text={(isOverruled
              ? [...summaryPhrases(shown.review).slice(0, 1), "errors in the Action's review"]
              : summaryPhrases(shown.review)
            ).join(SUMMARY_SEPARATOR)}
          />
        </p>
      )}
      {changes && (
        <p>
          <Prose text={changes} />
        </p>
      )}
      <p className="muted">
        #{number} by @{author}, {isOpen && `${age(createdAt)}, `}updated{' '}
        <Timestamp at={updatedAt} />. {isKnown && <TurnText progress={progress} viewer={viewer} />}{' '}
        {unseen > 0 && <Badge tone="info">{count(unseen, 'new comment')}</Badge>}
      </p>
      <Related related={related} />
    </li>
  );
}
