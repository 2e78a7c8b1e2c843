import { Fragment, useCallback, type ReactNode } from 'react';
import { byKind } from '../../core/proposal/proposal.ts';
import { mergedFiles } from '../../core/pull-record.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { openSubmissions } from '../github/open-submissions.ts';
import { namesIn } from '../github/submission-issues.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { nextInQueue } from './queue-order.ts';
import { Related } from './related.tsx';
import { StatusBadges, TurnText } from './status-badges.tsx';
import { stateOf, STATUSES, type Progress } from './status.ts';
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
  const proposed = progress.shown?.review.operations ?? namesIn(progress.submission);
  // Not every recorded file is something with a page of its own, such as a registry.
  const recorded = byKind(mergedFiles(progress.pulls)).flatMap(([kind, own]) =>
    own.filter(({ name }) => set && (kind.pageOf(set, name) || !kind.filesIn(set).has(name))),
  );
  const names = byKind([...recorded, ...(isMerged ? proposed : [])]).flatMap(([kind, own]) =>
    [...new Set(own.map(({ name }) => name))].map((name) => ({
      name,
      page: set && kind.pageOf(set, name),
    })),
  );
  if (!set || names.length === 0) return null;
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
  const listed = useLoaded(useCallback(() => openSubmissions(site), [site]));
  const others = listed.kind === 'loaded' ? listed.value : [];
  const { number, url, author, isOpen, content } = progress.submission;
  const { login } = viewer;
  const { status, hold } = stateOf(progress);
  const next = nextInQueue(
    site,
    number,
    others.map((one) => one.number),
  );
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
          progress.pulls[0]?.lacksGeneratedFiles &&
          "The repository's generator failed on it, as the conversation shows. "}
        {hold && <strong>Do not merge its pull request.</strong>}
      </p>
      {isOpen && <Related own={{ number, names: namesIn(progress.submission) }} others={others} />}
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
        {isOpen && login === author && <WithdrawButton issue={number} onDone={onChanged} />}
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
