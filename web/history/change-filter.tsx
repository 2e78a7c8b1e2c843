import { useState, type ReactNode } from 'react';
import { count } from '../../core/text/wording.ts';

export const FILTER_ID = 'change-filter';

interface Filter {
  isBreakingOnly: boolean;
  /** A day, or empty. */
  since: string;
}

/** Hides parts of the list, which is plain HTML. Gives the number of commits that are left. */
function applyFilter({ isBreakingOnly, since }: Filter): number {
  const entries = [...document.querySelectorAll<HTMLElement>('.timeline > li')];
  for (const entry of entries) {
    const classes = [...entry.querySelectorAll<HTMLElement>('[data-bump]')];
    for (const one of classes) one.hidden = isBreakingOnly && one.dataset.bump !== 'major';
    entry.hidden = (entry.dataset.date ?? '') < since || classes.every(({ hidden }) => hidden);
  }
  return entries.filter(({ hidden }) => !hidden).length;
}

function filterInAddress(): Filter {
  const query = new URLSearchParams(location.search);
  return {
    isBreakingOnly: query.has('breaking'),
    since: /^\d{4}-\d\d-\d\d$/.exec(query.get('since') ?? '')?.[0] ?? '',
  };
}

/** The filter is kept in the address, so that it can be shared. */
export function ChangeFilter(): ReactNode {
  const [{ filter, shown }, setState] = useState(() => ({
    filter: filterInAddress(),
    shown: applyFilter(filterInAddress()),
  }));
  const change = (part: Partial<Filter>): void => {
    const next = { ...filter, ...part };
    const query = new URLSearchParams({
      ...(next.since && { since: next.since }),
      ...(next.isBreakingOnly && { breaking: '1' }),
    }).toString();
    history.replaceState(null, '', location.pathname + (query && `?${query}`));
    setState({ filter: next, shown: applyFilter(next) });
  };
  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={filter.isBreakingOnly}
          onChange={({ target }) => change({ isBreakingOnly: target.checked })}
        />
        Only breaking changes
      </label>
      <label>
        Since
        <input
          type="date"
          defaultValue={filter.since}
          onChange={({ target }) => change({ since: target.value })}
        />
      </label>
      <span className="muted" role="status">
        {shown > 0 ? count(shown, 'commit') : 'No change matches.'}
      </span>
    </>
  );
}
