import { useCallback, useEffect, useId, useMemo, useState, type ReactNode } from 'react';
import { Pending } from '../github/pending.tsx';
import { useLogin } from '../github/session.ts';
import { namesIn } from '../github/submission-issues.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { SPARING_POLLS, usePolling, useRefreshed } from '../ui/use-refreshed.ts';
import { loadClosed, loadLists, type Lists } from './load-lists.ts';
import { type Progress, awaitsAction } from './progress.ts';
import { filterInAddress, passes, QueueFilterInputs } from './queue-filter.tsx';
import { keepOrder } from './queue-order.ts';
import { relatedAmong } from './related.tsx';
import { HiddenPullsNotice, isOwnTurn } from './status-badges.tsx';
import { SubmissionRow } from './submission-row.tsx';

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

function ClosedRows({
  lists,
  rows,
}: {
  lists: Lists;
  rows: (all: Progress[]) => ReactNode;
}): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(useCallback(() => loadClosed(site, lists.viewer), [site, lists]));
  return loaded.kind === 'loaded' ? (
    rows(loaded.value)
  ) : (
    <Pending what="closed submissions" loaded={loaded} />
  );
}

/** Each submission has one row: first those whose turn it is for the viewer, the longest waiting on top. */
function Sections({ lists }: { lists: Lists }): ReactNode {
  const { site } = useSite();
  const { viewer, open, closed } = lists;
  const [showsClosed, setShowsClosed] = useState(false);
  const [filter, setFilter] = useState(filterInAddress);
  const related = useMemo(
    () => relatedAmong(open.map(({ issue }) => ({ number: issue.number, names: namesIn(issue) }))),
    [open],
  );
  const queue = open
    .filter((progress) => isOwnTurn(progress, viewer))
    .sort(
      (a, b) =>
        a.issue.updatedAt.localeCompare(b.issue.updatedAt) || a.issue.number - b.issue.number,
    );
  const others = open.filter((progress) => !queue.includes(progress));
  const filtered = (all: Progress[]): Progress[] =>
    all.filter((progress) => passes(progress, viewer, filter));
  useEffect(() =>
    keepOrder(
      site,
      filtered([...queue, ...others]).map(({ issue }) => issue.number),
    ),
  );
  const rows = (all: Progress[]): ReactNode => {
    const shown = filtered(all);
    if (shown.length === 0)
      return <p className="muted">{all.length > 0 ? 'None that match.' : 'None.'}</p>;
    return (
      <ul className="submission-list">
        {shown.map((progress) => (
          <SubmissionRow
            key={progress.issue.number}
            progress={progress}
            lists={lists}
            related={related.get(progress.issue.number)}
          />
        ))}
      </ul>
    );
  };
  return (
    <>
      {[...open, ...closed].some(({ arePullsHidden }) => arePullsHidden) && <HiddenPullsNotice />}
      {lists.shortfall && (
        <Notice>
          <p>
            <Prose text={lists.shortfall} />
          </p>
        </Notice>
      )}
      <QueueFilterInputs filter={filter} viewer={viewer} onChange={setFilter} />
      {viewer.login ? (
        <Section title="Waiting for you">{rows(queue)}</Section>
      ) : (
        <p className="muted">Sign in to see yours, whose turn it is, and new comments.</p>
      )}
      <Section title={viewer.login ? 'Waiting for others' : 'Open'}>{rows(others)}</Section>
      <Section title="Closed">
        {showsClosed ? (
          <ClosedRows lists={lists} rows={rows} />
        ) : (
          <>
            {closed.length > 0 && rows(closed)}
            <button type="button" onClick={() => setShowsClosed(true)}>
              {closed.length > 0 ? "Show everyone's closed submissions" : 'Show closed submissions'}
            </button>
          </>
        )}
      </Section>
    </>
  );
}

export function SubmissionList(): ReactNode {
  const data = useSite();
  const login = useLogin();
  const { loaded, refresh } = useRefreshed(
    useCallback(() => loadLists(data, login), [data, login]),
  );
  // The list takes several requests for each row, so it asks again only a few times.
  const isWaiting =
    loaded.kind === 'loaded' &&
    loaded.value.open.some((progress) => progress.events && awaitsAction(progress));
  usePolling(isWaiting, SPARING_POLLS, refresh);
  return (
    <>
      <h1>Submissions</h1>
      {loaded.kind === 'loaded' ? (
        <Sections lists={loaded.value} />
      ) : (
        <Pending what="submissions" loaded={loaded} />
      )}
    </>
  );
}
