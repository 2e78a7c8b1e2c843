/** @file What a class's history and the set's list of changes have in common. */
import type { ReactNode } from 'react';
import { isEdited, type ClassChange } from '../../core/compare/compare-classes.ts';
import { gistOf, summaryOf } from '../../core/compare/describe-diff.ts';
import type { Format } from '../../core/format/format.ts';
import {
  MAX_CLASS_CHANGES,
  MAX_COMMITS,
  MAX_REGISTRY_STATES,
  type Commit,
  type History,
} from '../../core/history/history.ts';
import { changeBlocks, changeReport } from '../../core/report/change-report.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { BumpBadge, ReportView } from '../review/report-view.tsx';
import { repositoryUrl } from '../site/github-links.ts';
import { commitAnchor, FEED_TYPE, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';

function Byline({ commit: { id, authors, pull } }: { commit: Commit }): ReactNode {
  const { site } = useSite();
  const linked = (text: ReactNode, ...steps: string[]): ReactNode =>
    site.repository ? <a href={repositoryUrl(site, ...steps)}>{text}</a> : text;
  return (
    <p className="byline">
      {authors.join(', ')} · commit {linked(<code>{id.slice(0, 7)}</code>, 'commit', id)}
      {pull && <> · {linked(`pull request #${pull}`, 'pull', String(pull))}</>}
    </p>
  );
}

export function TimelineEntry({
  commit,
  badge,
  children,
}: {
  commit: Commit;
  badge?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li id={commitAnchor(commit.id)} data-date={commit.date}>
      <time>{commit.date}</time>
      <div>
        <h2>
          {commit.title || 'A commit without a message'} {badge}
        </h2>
        <Byline commit={commit} />
        {children}
      </div>
    </li>
  );
}

export function ChangeBadge(change: ClassChange): ReactNode {
  const { before, after, bump, isRetirement } = change;
  if (change.renamedFrom ?? change.renamedTo)
    return <Badge tone="warning">renamed, breaking</Badge>;
  if (!after) return <Badge tone="error">removed</Badge>;
  if (!modelOf(after)) return <Badge tone="error">unreadable</Badge>;
  if (!before) return <Badge tone="good">new</Badge>;
  if (isRetirement) return <Badge tone="warning">retired, breaking</Badge>;
  if (bump === 'major') return <Badge tone="warning">breaking</Badge>;
  return bump === 'none' ? (
    <Badge>{isEdited(change) ? 'no bump' : 'moved'}</Badge>
  ) : (
    <BumpBadge bump={bump} />
  );
}

export function HistoryLink({ name, commit }: { name: string; commit: Commit }): ReactNode {
  return (
    <a className="class-link" href={useSite().root + routes.history(name, commit.id)}>
      <Name text={name} />
    </a>
  );
}

export function Gist(change: Pick<ClassChange, 'changes' | 'bump'>): ReactNode {
  return (
    <span className="muted">
      <Prose text={gistOf(change)} />
    </span>
  );
}

/** The attributes by which the filter knows whom a row of the list concerns, and whom it breaks. */
export function concerning(all: string[], broken: string[]): Record<string, string | undefined> {
  return { 'data-concerns': all.join(' '), 'data-breaks': broken.join(' ') || undefined };
}

export function FeedLink({ href }: { href: string }): ReactNode {
  return (
    <a href={useSite().root + href} type={FEED_TYPE}>
      Atom feed
    </a>
  );
}

export function ChangeDetails({
  format,
  commit,
  change,
}: {
  format: Format;
  commit: Commit;
  change: ClassChange;
}): ReactNode {
  const { root } = useSite();
  const { name, before, after, compared, changes } = change;
  const model = modelOf(after);
  return (
    <>
      <p className="change-summary">
        <Prose text={summaryOf(change)} />
      </p>
      {compared && model && (
        <ReportView report={changeBlocks(changeReport(format, compared, model, changes))} />
      )}
      {before && isEdited(change) && (
        <p className="change-links">
          <a href={root + routes.stateBefore(name, commit.id)}>The class before this change</a>
        </p>
      )}
    </>
  );
}

const MISSING = {
  shallow: 'this site was built from a shallow clone',
  'no-git': 'this site was built without git',
};

/** Stands below a list that goes back to the set's first commit, where every class counts as new. */
export function HistoryStart({ changes, isCapped, isDemoOnly }: History): ReactNode {
  const first = changes.at(-1);
  if (!first || isCapped || isDemoOnly) return null;
  return (
    <p className="history-start muted">
      The history begins on {first.commit.date}, with the first commit that has classes in{' '}
      <code>{first.before.format.dir}</code>. Whatever they were before that is not known here.
    </p>
  );
}

/** Says what the page cannot show. */
export function HistoryLimits({ missing, isCapped, isDemoOnly, changes }: History): ReactNode {
  const { site } = useSite();
  if (missing) {
    return (
      <Notice tone="warning">
        <p>
          The history is missing, because {MISSING[missing]}. A maintainer can build it from a full
          clone; <code>did-studio doctor</code> tells how.
        </p>
      </Notice>
    );
  }
  if (isDemoOnly) {
    return (
      <Notice>
        <p>
          This demo was started without a full git clone, so its history begins with the demo. What
          changed before that is not known here.
        </p>
      </Notice>
    );
  }
  const oldest = changes.at(-1)?.commit.date;
  return (
    isCapped && (
      <Notice>
        <p>
          The history is cut off{oldest && ` before ${oldest}`}, since a site shows at most{' '}
          {count(MAX_COMMITS, 'commit')} and {count(MAX_CLASS_CHANGES, 'change')} to classes
          {site.hasTerms && `, and ${MAX_REGISTRY_STATES} commits to the terms`}. Older changes are
          in git.
        </p>
      </Notice>
    )
  );
}
