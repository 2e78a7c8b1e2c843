import type { ReactNode } from 'react';
import { byKind } from '../../core/proposal/proposal.ts';
import { LABELS } from '../../core/submission.ts';
import { namesIn } from '../github/submission-issues.ts';
import { stateOf, type Progress } from './status.ts';
import type { Viewer } from './viewer.ts';

const FILTERS = {
  all: ['All', () => true],
  mine: ['Mine', ({ submission }, { login }) => submission.author === login],
  terms: [
    'With terms',
    ({ submission }) => namesIn(submission).some(({ kind }) => kind === 'term'),
  ],
  classes: [
    'With classes',
    ({ submission }) => namesIn(submission).some(({ kind }) => kind === 'class'),
  ],
  breaking: ['Breaking', (progress) => stateOf(progress).labels.includes(LABELS.breaking)],
  errors: ['With errors', (progress) => stateOf(progress).status === 'has errors'],
  unapproved: ['Waiting for approval', (progress) => stateOf(progress).status === 'waiting'],
  approved: ['Ready to merge', (progress) => stateOf(progress).status === 'pull request open'],
} satisfies Record<string, [string, (progress: Progress, viewer: Viewer) => boolean]>;

export interface QueueFilter {
  search: string;
  show: keyof typeof FILTERS;
}

/** It is kept in the address, so that Back finds it again. */
export function filterInAddress(): QueueFilter {
  const query = new URLSearchParams(location.search);
  const show = query.get('show') ?? '';
  return {
    search: query.get('search') ?? '',
    show: Object.hasOwn(FILTERS, show) ? (show as QueueFilter['show']) : 'all',
  };
}

export function passes(progress: Progress, viewer: Viewer, { search, show }: QueueFilter): boolean {
  const { number, title, author, content } = progress.submission;
  if (!FILTERS[show][1](progress, viewer)) return false;
  if (search === '') return true;
  const blocks = byKind(content.kind === 'proposal' ? content.proposal.operations : []).map(
    ([kind, own]) => JSON.stringify(own.map((one) => kind.contentOf(one))),
  );
  const text = [`#${number} @${author}`, title, ...blocks].join('\n').toLowerCase();
  return search
    .toLowerCase()
    .split(/[\s_]+/)
    .every((word) => text.includes(word));
}

export function QueueFilterInputs({
  filter,
  viewer,
  onChange,
}: {
  filter: QueueFilter;
  viewer: Viewer;
  onChange: (filter: QueueFilter) => void;
}): ReactNode {
  const change = (changed: Partial<QueueFilter>): void => {
    const next = { ...filter, ...changed };
    const query = new URLSearchParams(
      Object.entries(next).filter(([key, value]) => value !== (key === 'show' ? 'all' : '')),
    );
    history.replaceState(null, '', location.pathname + `?${query.toString()}`.replace(/\?$/, ''));
    onChange(next);
  };
  return (
    <div className="queue-filter">
      <input
        type="search"
        aria-label="Filter the submissions"
        placeholder="A name, a word or an author"
        value={filter.search}
        onChange={({ target }) => change({ search: target.value })}
      />
      <select
        aria-label="Show"
        value={filter.show}
        onChange={({ target }) => change({ show: target.value as QueueFilter['show'] })}
      >
        {Object.entries(FILTERS)
          .filter(([key]) => key !== 'mine' || viewer.login || filter.show === key)
          .map(([key, [label]]) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
      </select>
    </div>
  );
}
