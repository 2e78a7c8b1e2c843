import type { ReactNode } from 'react';
import {
  breaksClass,
  isBreaking,
  type ClassEvent,
  type History,
} from '../../core/history/history.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { ClassLink } from '../viewer/class-link.tsx';
import { FILTER_ID } from './change-filter.tsx';
import {
  ChangeBadge,
  ChangeDetails,
  concerning,
  FeedLink,
  Gist,
  HistoryLimits,
  HistoryLink,
  TimelineEntry,
} from './change-parts.tsx';

interface Props {
  set: SchemaSet;
  history: History;
  name: string;
  events: readonly ClassEvent[];
}

export function ClassHistoryPage({ set, history, name, events }: Props): ReactNode {
  const { site } = useSite();
  const file = set.classes.get(name);
  const last = events.find(({ own }) => own)?.own;
  const isCommitted =
    history.missing ?? (last ? last.after?.blobId === file?.blobId : history.isCapped);
  const breaking = events.filter(breaksClass).length;
  const inherits = events.some(({ inherited }) => inherited.length > 0);
  const onGitHub = file && repositoryUrl(site, 'commits', 'HEAD', file.path);
  return (
    <article className="history">
      <h1>
        History of <ClassLink name={name} />
      </h1>
      {events.length > 0 && !history.isDemoOnly && (
        <p className="muted">
          {count(events.length, 'change')}
          {inherits && ', counting what it inherits'}, {breaking || 'none'} of them breaking.
        </p>
      )}
      <p className="file-actions">
        <FeedLink href={routes.feed(name)} />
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
      {events.length > 0 && <div id={FILTER_ID} className="filters needs-script" />}
      <ol className="timeline">
        {events.map(({ commit, own, inherited }) => (
          <TimelineEntry key={commit.id} commit={commit} badge={own && <ChangeBadge {...own} />}>
            {own && (
              <div {...concerning([name], isBreaking(own) ? [name] : [])}>
                <ChangeDetails format={set.format} change={own} />
              </div>
            )}
            {inherited.map((change) => (
              <p
                key={change.name}
                className="change-verdict"
                {...concerning([name], isBreaking(change) ? [name] : [])}
              >
                Inherited from <HistoryLink {...change} /> <ChangeBadge {...change} />{' '}
                <Gist {...change} />
              </p>
            ))}
          </TimelineEntry>
        ))}
      </ol>
    </article>
  );
}
