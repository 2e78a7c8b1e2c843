import { useState, type ReactNode } from 'react';
import { count } from '../../core/text/wording.ts';
import { queryValue, replaceQuery } from '../site/address.ts';
import { useSite } from '../site/site-context.ts';

export const FILTER_ID = 'change-filter';

interface Filter {
  isBreakingOnly: boolean;
  /** A day, or empty. */
  since: string;
  /** A class, whose inherited changes count too. */
  name: string;
}

function wordsIn(list: string | undefined): string[] {
  return list?.split(' ') ?? [];
}

/** Hides rows of the list, which is plain HTML. Gives the number of commits that are left. */
function applyFilter({ isBreakingOnly, since, name }: Filter): number {
  document.querySelector('.timeline')?.classList.toggle('only-breaking', isBreakingOnly);
  const entries = [...document.querySelectorAll<HTMLElement>('.timeline > li')];
  for (const entry of entries) {
    const rows = [...entry.querySelectorAll<HTMLElement>('[data-concerns]')];
    for (const row of rows) {
      const names = wordsIn(isBreakingOnly ? row.dataset.breaks : row.dataset.concerns);
      row.hidden = name ? !names.includes(name) : names.length === 0;
      if (name && !row.hidden) row.closest('details')?.setAttribute('open', '');
    }
    entry.hidden = (entry.dataset.date ?? '') < since || rows.every(({ hidden }) => hidden);
  }
  return entries.filter(({ hidden }) => !hidden).length;
}

function filterInAddress(hasClass: boolean): Filter {
  return {
    isBreakingOnly: new URLSearchParams(location.search).has('breaking'),
    since: /^\d{4}-\d\d-\d\d$/.exec(queryValue('since'))?.[0] ?? '',
    name: hasClass ? queryValue('class').trim() : '',
  };
}

/** On the set's list of changes, and on a class's history. */
export function ChangeFilter(): ReactNode {
  const { page } = useSite();
  const [known] = useState(() => wordsIn(document.getElementById(FILTER_ID)?.dataset.classes));
  const [{ filter, shown }, setState] = useState(() => {
    const start = filterInAddress(page.kind === 'changes');
    return { filter: start, shown: applyFilter(start) };
  });
  const change = (changes: Partial<Filter>): void => {
    const next = { ...filter, ...changes };
    replaceQuery({ class: next.name, since: next.since, breaking: next.isBreakingOnly ? '1' : '' });
    setState({ filter: next, shown: applyFilter(next) });
  };
  const isUnknown = filter.name !== '' && !known.includes(filter.name);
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
      {page.kind === 'changes' && (
        <label>
          Class
          <select value={filter.name} onChange={({ target }) => change({ name: target.value })}>
            <option value="">Any</option>
            {[...(isUnknown ? [filter.name] : []), ...known].map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      <span className="muted" role="status">
        {isUnknown
          ? `This set has no class “${filter.name}”.`
          : shown > 0
            ? `${count(shown, 'commit')}${filter.name && ', with what it inherits'}`
            : 'No change matches.'}
      </span>
    </>
  );
}
