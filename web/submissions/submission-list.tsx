import { useCallback, useId, useState, type ReactNode } from 'react';
import { byKind } from '../../core/proposal/proposal.ts';
import { count } from '../../core/text/wording.ts';
import { Pending } from '../github/pending.tsx';
import { useLogin } from '../github/session.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Timestamp } from '../ui/timestamp.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { loadClosed, loadLists, type Lists } from './load-lists.ts';
import { unseenComments } from './seen-comments.ts';
import { HiddenPullsNotice, StatusBadges, TurnText } from './status-badges.tsx';
import { turnOf, type Progress } from './status.ts';

function Row({ progress, lists }: { progress: Progress; lists: Lists }): ReactNode {
  const { site, root } = useSite();
  const { viewer, withChecks } = lists;
  const { number, title, author, updatedAt } = progress.submission;
  // Without a sign-in the comments are not loaded, and the turn depends on them.
  const isKnown = viewer.login !== undefined;
  const unseen = isKnown ? unseenComments(site, number, progress.comments, viewer.login).length : 0;
  return (
    <li>
      <a href={root + routes.submissions(number)}>{title}</a>
      <StatusBadges progress={progress} withChecks={withChecks.has(number)} />
      <p className="muted">
        #{number} by @{author}, updated <Timestamp at={updatedAt} />.{' '}
        {isKnown && <TurnText progress={progress} viewer={viewer} />}{' '}
        {unseen > 0 && <Badge tone="info">{count(unseen, 'new comment')}</Badge>}
      </p>
    </li>
  );
}

function Rows({ rows, lists }: { rows: Progress[]; lists: Lists }): ReactNode {
  if (rows.length === 0) return <p className="muted">None.</p>;
  return (
    <ul className="submission-list">
      {rows.map((progress) => (
        <Row key={progress.submission.number} progress={progress} lists={lists} />
      ))}
    </ul>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

function ClosedRows({ lists }: { lists: Lists }): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(useCallback(() => loadClosed(site), [site]));
  if (loaded.kind !== 'loaded') return <Pending what="closed submissions" loaded={loaded} />;
  return <Rows rows={loaded.value} lists={lists} />;
}

function Sections({ lists }: { lists: Lists }): ReactNode {
  const { viewer, open, mine } = lists;
  const [showsClosed, setShowsClosed] = useState(false);
  const queue = open
    .filter((progress) => turnOf(progress) === 'maintainers')
    .sort(
      (a, b) =>
        a.submission.updatedAt.localeCompare(b.submission.updatedAt) ||
        a.submission.number - b.submission.number,
    );
  return (
    <>
      {[...open, ...mine].some(({ arePullsHidden }) => arePullsHidden) && <HiddenPullsNotice />}
      {viewer.isMaintainer && (
        <Section title="Waiting for you">
          <Rows rows={queue} lists={lists} />
        </Section>
      )}
      <Section title="Mine">
        {viewer.login ? (
          <Rows rows={mine} lists={lists} />
        ) : (
          <p className="muted">Sign in to see yours, whose turn it is, and new comments.</p>
        )}
      </Section>
      <Section title="All open">
        <Rows rows={open} lists={lists} />
      </Section>
      <Section title="Closed">
        {showsClosed ? (
          <ClosedRows lists={lists} />
        ) : (
          <button type="button" onClick={() => setShowsClosed(true)}>
            Show closed submissions
          </button>
        )}
      </Section>
    </>
  );
}

function Matching({ search, lists }: { search: string; lists: Lists }): ReactNode {
  const { root } = useSite();
  const words = search.toLowerCase().split(/[\s_]+/);
  const rows = lists.open.filter(({ submission: { title, content } }) => {
    const blocks = byKind(content.kind === 'proposal' ? content.proposal.operations : []).map(
      ([kind, own]) => JSON.stringify(own.map((one) => kind.contentOf(one))),
    );
    const text = [title, ...blocks].join('\n').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return (
    <Section title={`Open ones that mention "${search}"`}>
      <Rows rows={rows} lists={lists} />
      <p>
        <a href={root + routes.submissions()}>Show all submissions</a>
      </p>
    </Section>
  );
}

export function SubmissionList(): ReactNode {
  const search = new URLSearchParams(location.search).get('search');
  const { site } = useSite();
  const login = useLogin();
  const loaded = useLoaded(useCallback(() => loadLists(site, login), [site, login]));
  return (
    <>
      <h1>Submissions</h1>
      {loaded.kind === 'loaded' ? (
        search ? (
          <Matching search={search} lists={loaded.value} />
        ) : (
          <Sections lists={loaded.value} />
        )
      ) : (
        <Pending what="submissions" loaded={loaded} />
      )}
    </>
  );
}
