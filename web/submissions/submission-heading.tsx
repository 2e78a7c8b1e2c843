import { Fragment, useCallback, useEffect, useMemo, type ReactNode } from 'react';
import { byKind } from '../../core/proposal/proposal.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { isPartlyMerged } from '../../core/state/decide.ts';
import { mergedFiles } from '../../core/state/thread.ts';
import { openSubmissions, forgetOpenSubmissions } from '../github/open-submissions.ts';
import { namesIn } from '../github/submission-issues.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { useRefreshed } from '../ui/use-refreshed.ts';
import { type Progress, stateOf } from './progress.ts';
import { nextInQueue } from './queue-order.ts';
import { Related, relatedAmong } from './related.tsx';
import { StatusBadges, TurnText } from './status-badges.tsx';
import { STATUSES } from './status.ts';
import type { Viewer } from './viewer.ts';
import { WithdrawButton } from './withdraw-button.tsx';

function MergedNames({
  progress,
  set,
}: {
  progress: Progress;
  set: SchemaSet | undefined;
}): ReactNode {
  const { root } = useSite();
  const isMerged = stateOf(progress).status === 'merged';
  // A refactoring has the name that its class had. What is left of that class is among the recorded files.
  const proposed = [...(progress.shown?.review.operations ?? namesIn(progress.issue))].filter(
    ({ kind }) => kind !== 'refactoring',
  );
  const kept = mergedFiles(progress.pulls).filter(({ after }) => after !== null);
  // Not every recorded file is something with a page of its own, such as a registry.
  const recorded = byKind(kept).flatMap(([kind, own]) =>
    own.filter(({ name }) => set && (kind.pageOf(set, name) || !kind.filesIn(set).has(name))),
  );
  const names = byKind([...recorded, ...(isMerged ? proposed : [])]).flatMap(([kind, own]) =>
    [...new Set(own.map(({ name }) => name))].map((name) => ({
      name,
      page: set && kind.pageOf(set, name),
    })),
  );
  const isReverted =
    !isMerged && progress.pulls[0]?.state === 'merged' && !isPartlyMerged(progress, undefined);
  if (!set || names.length === 0 || isReverted) return null;
  return (
    <p>
      {isMerged ? 'In the set: ' : 'An earlier version is in the set: '}
      {names.map(({ name, page }, index) => (
        <Fragment key={index}>
          {index > 0 && ', '}
          {page ? <a href={root + page}>{name}</a> : `${name} (not on this site yet)`}
        </Fragment>
      ))}
      .{!isMerged && ' The changes below are the rest.'}
    </p>
  );
}

interface Props {
  progress: Progress;
  viewer: Viewer;
  set: SchemaSet | undefined;
  onChanged: () => void;
}

/** Where a submission stands, and what its author can do about it. */
export function SubmissionHeading({ progress, viewer, set, onChanged }: Props): ReactNode {
  const { site, root } = useSite();
  const { login } = viewer;
  const { loaded: listed } = useRefreshed(
    useCallback(() => {
      // With a sign-in, a request is cheaper than a link to something that has been closed.
      if (login) forgetOpenSubmissions(site);
      return openSubmissions(site);
    }, [site, login]),
  );
  const others = listed.kind === 'loaded' ? listed.value : undefined;
  const { issue } = progress;
  const related = useMemo(() => {
    const rest = others?.filter(({ number }) => number !== issue.number) ?? [];
    return relatedAmong([{ number: issue.number, names: namesIn(issue) }, ...rest]).get(
      issue.number,
    );
  }, [others, issue]);
  useEffect(() => {
    if (!issue.isOpen && others?.some(({ number }) => number === issue.number))
      forgetOpenSubmissions(site);
  }, [site, issue, others]);
  const { number, url, author, isOpen, content } = issue;
  const { status, hold, blockers, pending } = stateOf(progress);
  const next = nextInQueue(site, number, others?.map((other) => other.number) ?? []);
  // Someone who submitted on GitHub's own page may never have signed in here.
  const mayBeAuthor = login === undefined || login === author;
  return (
    <>
      <p>
        <StatusBadges progress={progress} withChecks /> #{number} by @{author}.{' '}
        <TurnText progress={progress} viewer={viewer} /> {STATUSES[status].next}{' '}
        {hold === 'changed' &&
          'The set has changed, and it would now do something else than was approved. '}
        {status === 'pull request open' &&
          progress.pulls[0]?.body.generator?.hasFailed &&
          "The repository's generator failed on it, as the conversation shows. "}
        {hold && <strong>Do not merge its pull request.</strong>}{' '}
        {pending && (
          <a href={progress.run?.url ?? `${site.githubUrl}/${site.repository}/actions`}>
            {progress.run?.url ? "The approval's run" : 'The workflow runs'}
          </a>
        )}
      </p>
      {blockers.length > 0 && (
        <p>
          A review of the pull request by {blockers.map((name) => `@${name}`).join(' and ')} asks
          for changes. An approval here does not lift it: it has to be dismissed on GitHub, unless
          its writer approves there.
        </p>
      )}
      {isOpen && <Related related={related} />}
      <MergedNames progress={progress} set={set} />
      <div className="actions">
        {content.kind === 'proposal' && mayBeAuthor && status !== 'merged' && (
          <a className="button primary" href={root + routes.new({ issue: String(number) })}>
            {isOpen ? 'Revise in the editor' : 'Open in the editor'}
          </a>
        )}
        {content.kind === 'proposal' &&
          !mayBeAuthor &&
          viewer.isMaintainer &&
          isOpen &&
          status !== 'merged' && (
            <a className="button" href={root + routes.new({ issue: String(number) })}>
              Amend in the editor
            </a>
          )}
        <WithdrawButton
          issue={number}
          isOffered={isOpen && login === author && status !== 'merged'}
          onDone={onChanged}
        />
        <a href={url}>{isOpen && !login ? 'View or withdraw on GitHub' : 'View on GitHub'}</a>
        {progress.pulls.map((pull) => (
          <a key={pull.number} href={pull.url}>
            Pull request #{pull.number}
          </a>
        ))}
        {next !== undefined && (
          <a className="button next" href={root + routes.submissions(next)}>
            Next: #{next}
          </a>
        )}
      </div>
    </>
  );
}
