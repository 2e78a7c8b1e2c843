import type { ReactNode } from 'react';
import { largestBump } from '../../core/class/version.ts';
import { EFFECT_WORDS } from '../../core/compare/describe-diff.ts';
import { isBreaking } from '../../core/compare/record-change.ts';
import {
  breaksClass,
  lastOwnEvent,
  type ClassEvent,
  type Commit,
  type ReachingChange,
  type History,
} from '../../core/history/history.ts';
import { changeLine } from '../../core/report/change-report.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { ReportView } from '../review/report-view.tsx';
import { repositoryUrl } from '../site/github-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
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
  HistoryStart,
  TimelineEntry,
} from './change-components.tsx';

interface Props {
  set: SchemaSet;
  history: History;
  name: string;
  events: readonly ClassEvent[];
}

/** Every break is spelled out. The other changes are summed up, since their own page has them. */
function EffectEntry({
  name,
  commit,
  effect,
}: {
  name: string;
  commit: Commit;
  effect: ReachingChange;
}): ReactNode {
  const { root } = useSite();
  const { route, source, changes, bump } = effect;
  const breaks = changes.filter(isBreaking);
  const others = changes.filter((change) => !isBreaking(change));
  const lines = breaks.map((change) => changeLine(change, false));
  return (
    <div {...concerning([name], isBreaking(effect) ? [name] : [])}>
      <p className="change-summary">
        {EFFECT_WORDS[route]}{' '}
        {route === 'binding' ? (
          <a href={root + routes.changes(commit.id)}>{source.name}</a>
        ) : (
          <HistoryLink name={source.name} commit={commit} />
        )}{' '}
        {'compared' in source ? (
          <ChangeBadge {...source} bump={bump} isRetirement={false} />
        ) : (
          isBreaking(effect) && <Badge tone="warning">breaking</Badge>
        )}
      </p>
      {lines.length > 0 && <ReportView report={[{ kind: 'changes', lines }]} />}
      {others.length > 0 && (
        <p className="change-summary" {...concerning([name], [])}>
          <Gist changes={others} bump={largestBump(others.map((change) => change.bump))} />
        </p>
      )}
    </div>
  );
}

export function ClassHistoryPage({ set, history, name, events }: Props): ReactNode {
  const { site } = useSite();
  const file = set.classes.get(name);
  const last = lastOwnEvent(events)?.own;
  const isCommitted =
    history.missing ?? (last ? last.after?.blobId === file?.blobId : history.isCapped);
  const breaking = events.filter(breaksClass).length;
  const routesIn = new Set(events.flatMap(({ effects }) => effects.map(({ route }) => route)));
  const isInheritedOnly = routesIn.size === 1 && routesIn.has('inheritance');
  const first = events.at(-1);
  const onGitHub = file && repositoryUrl(site, 'commits', 'HEAD', file.path);
  return (
    <article className="history">
      <h1>
        History of <ClassLink name={name} />
      </h1>
      {events.length > 0 && !history.isDemoOnly && (
        <p className="muted">
          {count(events.length, 'change')}
          {routesIn.size > 0 &&
            `, counting what it inherits${isInheritedOnly ? '' : ' or uses'}`}, {breaking || 'none'}{' '}
          of them breaking.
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
        {events.map(({ commit, own, effects }) => (
          <TimelineEntry key={commit.id} commit={commit} badge={own && <ChangeBadge {...own} />}>
            {own && (
              <div {...concerning([name], isBreaking(own) || own.renamedFrom ? [name] : [])}>
                <ChangeDetails format={set.format} commit={commit} change={own} />
              </div>
            )}
            {effects.map((effect, at) => (
              <EffectEntry key={at} name={name} commit={commit} effect={effect} />
            ))}
          </TimelineEntry>
        ))}
      </ol>
      {first?.commit === history.changes.at(-1)?.commit ? (
        <HistoryStart {...history} />
      ) : (
        first?.own &&
        !first.own.before && (
          <p className="history-start muted">
            The history begins on {first.commit.date}, when the class was added. If it was renamed
            and edited at once, it has another history under its earlier name.
          </p>
        )
      )}
    </article>
  );
}
