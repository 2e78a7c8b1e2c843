import { lazy, useRef, useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { mostCommon } from '../../core/format/majority.ts';
import type { Guide } from '../../core/guide/guide.ts';
import { BLANK_ROW, isBlank, planRow, type PlanRow, type Recorded } from '../../core/guide/plan.ts';
import { quote } from '../../core/text/quote.ts';
import { count, errorMessage } from '../../core/text/wording.ts';
import { fetchData } from '../site/load-data.ts';
import { loadTerms, type TermData } from '../site/load-terms.ts';
import { DATA_FILES } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Lines } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading, WhenLoaded } from '../ui/when-loaded.tsx';
import './guide.css';
import { keepRows, rowsInAddress, startingRows, waitingTable } from './kept-rows.ts';
import { PlanView } from './plan-view.tsx';
import { RecordedRow } from './recorded-row.tsx';

const Dictionary = lazy(() => import('./dictionary.tsx'));

/** There is always a blank row to type in. */
function withBlank(rows: readonly Recorded[]): readonly Recorded[] {
  const last = rows.at(-1);
  return last && isBlank(last) ? rows : [...rows, { ...BLANK_ROW }];
}

function focusName(index: number): void {
  document.querySelectorAll<HTMLElement>('[data-row-name]')[index]?.focus();
}

function Rows({ guide, terms }: { guide: Guide; terms: TermData | undefined }): ReactNode {
  const { site } = useSite();
  const [rows, setRows] = useState(() => withBlank(startingRows(site)));
  const [pasted, setPasted] = useState<{ text: string }>();
  const [hasDictionary, setHasDictionary] = useState(() => waitingTable(site) !== undefined);
  const dictionary = useRef<HTMLDetailsElement>(null);
  const [news, setNews] = useState<{ message: string; undo: () => void }>();
  const planOf = useMemo(() => cachedPlans(guide, terms), [guide, terms]);
  useEffect(() => {
    keepRows(site, rows);
    const onHashChange = (): void => {
      const shared = rowsInAddress();
      if (shared.length > 0) setRows(withBlank(shared));
      else keepRows(site, rows);
    };
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, [site, rows]);

  const filled = rows.filter((row) => !isBlank(row));
  const replace = (next: readonly Recorded[], message?: string, restore?: () => void): void => {
    const undo = (): void => {
      replace(rows);
      restore?.();
    };
    setRows(withBlank(next));
    setNews(message ? { message, undo } : undefined);
  };
  const change = (row: Recorded, part: Partial<Recorded>): void =>
    replace(rows.map((other) => (other === row ? { ...row, ...part } : other)));
  const addTable = (text: string): void => {
    setPasted({ text });
    setHasDictionary(true);
    dictionary.current?.setAttribute('open', '');
    dictionary.current?.querySelector('summary')?.focus();
    dictionary.current?.scrollIntoView({ block: 'center' });
  };
  const plan = filled.map(planOf);
  const usual = mostCommon(filled.map(({ statement }) => statement).filter(Boolean));
  const undecided = filled.filter((row) => !planOf(row).statement);

  return (
    <>
      <h2>What do you record?</h2>
      <p className="muted">
        A row for each thing, with its unit. Where it has none, choose the kind of value.
      </p>
      <ol
        className="recorded"
        aria-label="What you record"
        onKeyDown={({ key, target, currentTarget }) => {
          if (key !== 'Enter' || !(target instanceof HTMLInputElement)) return;
          focusName([...currentTarget.children].findIndex((item) => item.contains(target)) + 1);
        }}
      >
        {rows.map((row, index) => (
          <RecordedRow
            key={index}
            number={index + 1}
            plan={planOf(row)}
            guide={guide}
            onChange={(part) => change(row, part)}
            onPasteTable={addTable}
            onRemove={
              index === rows.length - 1
                ? undefined
                : () => {
                    replace(
                      rows.toSpliced(index, 1),
                      `Removed ${row.name ? quote(row.name) : 'the row'}.`,
                    );
                    focusName(index);
                  }
            }
          />
        ))}
      </ol>
      {filled.length > 0 && (
        <div className="actions">
          {usual && undecided.length > 0 && (
            <button
              type="button"
              onClick={() =>
                replace(
                  rows.map((row) => (undecided.includes(row) ? { ...row, statement: usual } : row)),
                )
              }
            >
              <span>
                Use <code>{usual}</code> for the other{' '}
                {undecided.length > 1 ? `${undecided.length} rows` : 'row'}
              </span>
            </button>
          )}
          <button type="button" onClick={() => replace([], 'Removed all rows.')}>
            Start over
          </button>
        </div>
      )}
      {news && (
        <Notice>
          <Lines lines={[news.message]} />
          <button type="button" onClick={news.undo}>
            Undo
          </button>
        </Notice>
      )}
      <details
        className="dictionary"
        ref={dictionary}
        open={hasDictionary}
        onToggle={() => setHasDictionary(true)}
      >
        <summary>Paste a data dictionary</summary>
        {hasDictionary && (
          <WhenLoaded what="table">
            <Dictionary
              guide={guide}
              planned={filled.length}
              given={pasted}
              onTake={(added, restore) =>
                replace([...filled, ...added], `Added ${count(added.length, 'row')}.`, restore)
              }
            />
          </WhenLoaded>
        )}
      </details>
      {plan.length > 0 && <PlanView plan={plan} onChange={change} />}
    </>
  );
}

/** A row that was not edited is the same object, so a key plans one row. */
function cachedPlans(
  guide: Guide,
  terms: Parameters<typeof planRow>[2],
): (row: Recorded) => PlanRow {
  const known = new WeakMap<Recorded, PlanRow>();
  return (row) => {
    const plan = known.get(row) ?? planRow(row, guide, terms);
    known.set(row, plan);
    return plan;
  };
}

export function Planner(): ReactNode {
  const data = useSite();
  const loaded = useLoaded(
    useCallback(
      () =>
        Promise.all([
          fetchData<Guide>(data, DATA_FILES.guide),
          data.site.hasTerms && loadTerms(data),
        ]),
      [data],
    ),
  );
  if (loaded.kind === 'loaded') return <Rows guide={loaded.value[0]} terms={loaded.value[1]} />;
  return loaded.kind === 'failed' ? (
    <LoadFailure what="guide" cause={errorMessage(loaded.error)} />
  ) : (
    <Loading what="guide" />
  );
}
