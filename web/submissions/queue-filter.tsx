import type { ReactNode } from 'react';
import { parsedValue } from '../../core/json/parse.ts';
import { LABELS } from '../../core/submission.ts';
import { namesIn, type Submission } from '../github/submission-issues.ts';
import { type Progress, stateOf } from './progress.ts';
import type { Viewer } from './viewer.ts';

const FILTERS = {
  all: ['All', () => true],
  mine: ['Mine', ({ issue }, { login }) => issue.author === login],
  terms: ['With terms', ({ issue }) => namesIn(issue).some(({ kind }) => kind === 'term')],
  classes: ['With classes', ({ issue }) => namesIn(issue).some(({ kind }) => kind === 'class')],
  registries: [
    'With bindings or prefixes',
    ({ issue }) => namesIn(issue).some(({ kind }) => kind === 'binding' || kind === 'prefix'),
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

/** The values in some JSON, without its keys, which every submission has. */
function valuesIn(json: unknown): string[] {
  if (typeof json === 'string') return [json];
  return typeof json === 'object' && json !== null ? Object.values(json).flatMap(valuesIn) : [];
}

const searchTexts = new WeakMap<Submission, string>();

function searchText(issue: Submission): string {
  const { number, title, author, content } = issue;
  const known = searchTexts.get(issue);
  if (known !== undefined) return known;
  const { operations = [], rationale = '' } = content.kind === 'proposal' ? content.proposal : {};
  const values = operations.flatMap((operation) =>
    valuesIn(
      'text' in operation ? parsedValue(operation.text) : { ...operation, kind: null, base: null },
    ),
  );
  const text = [`#${number} @${author}`, title, rationale, ...values].join('\n').toLowerCase();
  searchTexts.set(issue, text);
  return text;
}

export function passes(progress: Progress, viewer: Viewer, { search, show }: QueueFilter): boolean {
  if (!FILTERS[show][1](progress, viewer)) return false;
  if (search === '') return true;
  const text = searchText(progress.issue);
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
