import type { ReactNode } from 'react';
import { Fragment } from 'react';
import type { ClassChange, History } from '../../core/history/history.ts';
import { ancestorsOf } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { ClassLink } from '../viewer/class-link.tsx';
import { ChangeBadge, ChangeDetails, HistoryLimits, TimelineEntry } from './change-parts.tsx';

interface Props {
  set: SchemaSet;
  history: History;
  name: string;
  changes: readonly ClassChange[];
}

export function ClassHistoryPage({ set, history, name, changes }: Props): ReactNode {
  const { root, site } = useSite();
  const file = set.classes.get(name);
  const ancestors = file ? ancestorsOf(set, name) : [];
  const isCommitted =
    history.missing ?? (changes[0] ? changes[0].after?.blobId === file?.blobId : history.isCapped);
  const breaking = changes.filter(({ bump }) => bump === 'major').length;
  const onGitHub = file && repositoryUrl(site, 'commits', 'HEAD', file.path);
  return (
    <article className="history">
      <h1>
        History of <ClassLink name={name} />
      </h1>
      <p className="muted">
        {changes.length > 0 &&
          !history.isDemoOnly &&
          `${count(changes.length, 'change')}, ${breaking || 'none'} of them breaking. `}
        {ancestors.length > 0 && 'What it inherits has a history of its own: '}
        {ancestors.map((ancestor, index) => (
          <Fragment key={ancestor}>
            <a href={root + routes.history(ancestor)}>{ancestor}</a>
            {index < ancestors.length - 1 ? ', ' : '. '}
          </Fragment>
        ))}
        {onGitHub && <a href={onGitHub}>Commits on GitHub</a>}
      </p>
      <HistoryLimits {...history} />
      {!isCommitted && (
        <Notice>
          <p>
            This site was built with changes to the class that are not committed, and so not listed
            here.
          </p>
        </Notice>
      )}
      <ol className="timeline">
        {changes.map((change) => (
          <TimelineEntry
            key={change.commit.id}
            commit={change.commit}
            badge={<ChangeBadge {...change} />}
          >
            <ChangeDetails format={set.format} change={change} />
          </TimelineEntry>
        ))}
      </ol>
    </article>
  );
}
