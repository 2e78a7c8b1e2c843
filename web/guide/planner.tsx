import { lazy, useRef, useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { mostCommon } from '../../core/format/majority.ts';
import { withAccepted, withChosen, withText } from '../../core/guide/edit-plan.ts';
import { planner } from '../../core/guide/plan.ts';
import type { Planning } from '../../core/guide/planning.ts';
import type { Recorded } from '../../core/guide/recorded.ts';
import { withRecipe } from '../../core/guide/usual-rows.ts';
import type { PlanProfile, Recipe } from '../../core/profile/profile.ts';
import { quote } from '../../core/text/quote.ts';
import { count, errorMessage } from '../../core/text/wording.ts';
import { fetchData } from '../site/load-data.ts';
import { loadTerms, type TermData } from '../site/load-terms.ts';
import { DATA_FILES } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Notice } from '../ui/notice.tsx';
import { Lines } from '../ui/prose.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { LoadFailure, Loading, WhenLoaded } from '../ui/when-loaded.tsx';
import { ADD_ROW_ID, AddRow } from './add-row.tsx';
import './guide.css';
import { keepRows, rowsInAddress, startingRows, waitingTable } from './kept-rows.ts';
import { PlanSummary } from './plan-summary.tsx';
import { PlanTable } from './plan-table.tsx';

const Dictionary = lazy(() => import('./dictionary.tsx'));

interface News {
  message: string;
  undo: () => void;
}

function Recipes({
  profile,
  onAdd,
}: {
  profile: PlanProfile;
  onAdd: (recipe: Recipe) => void;
}): ReactNode {
  const recipes = Object.values(profile.recipes).filter(({ rows }) => rows.length > 0);
  return (
    <div className="actions" role="group" aria-label="Add the usual rows for">
      {recipes.map((recipe) => (
        <button key={recipe.title} type="button" onClick={() => onAdd(recipe)}>
          <span aria-hidden="true">+</span> {recipe.title}
        </button>
      ))}
    </div>
  );
}

function Rows({ planning, terms }: { planning: Planning; terms: TermData | undefined }): ReactNode {
  const { site } = useSite();
  const { profile } = planning;
  const [rows, setRows] = useState<readonly Recorded[]>(() => startingRows(site));
  const [pasted, setPasted] = useState<{ text: string }>();
  const [hasDictionary, setHasDictionary] = useState(() => waitingTable(site) !== undefined);
  const dictionary = useRef<HTMLDetailsElement>(null);
  const [news, setNews] = useState<News>();
  const planOf = useMemo(() => planner(planning, terms), [planning, terms]);
  const plan = useMemo(() => planOf(rows), [planOf, rows]);
  useEffect(() => {
    keepRows(site, rows);
    const onHashChange = (): void => {
      const shared = rowsInAddress();
      if (shared.length > 0) setRows(shared);
      else keepRows(site, rows);
    };
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, [site, rows]);

  /** A step that the notice can undo. */
  const replace = (next: readonly Recorded[], message: string, restore?: () => void): void => {
    const undo = (): void => {
      setRows(rows);
      setNews(undefined);
      restore?.();
    };
    setRows(next);
    setNews({ message, undo });
  };
  const edit = (change: (now: readonly Recorded[]) => readonly Recorded[]): void => {
    setRows(change);
    setNews(undefined);
  };
  // A row is drawn again only when it changes, so its handlers must not depend on the rows.
  const onType = (id: string, changes: Partial<Recorded>): void =>
    edit((now) => withText(now, planOf(now), id, changes));
  const onChoose = (id: string, changes: Partial<Recorded>): void =>
    edit((now) => withChosen(now, planOf(now), id, changes));
  const remove = useRef<(id: string) => void>(undefined);
  useEffect(() => {
    remove.current = (id) => {
      const at = plan.rows.findIndex(({ row }) => row.id === id);
      const [name, next] = [plan.rows[at]?.row.name, plan.rows[at + 1]?.row.id];
      replace(
        rows.filter((row) => row.id !== id),
        `Removed ${name ? quote(name) : 'the row'}.`,
      );
      const inputs = [...document.querySelectorAll<HTMLElement>('[data-row]')];
      (
        inputs.find(({ dataset }) => dataset.row === next) ?? document.getElementById(ADD_ROW_ID)
      )?.focus();
    };
  });

  const addRows = (next: readonly Recorded[], restore?: () => void): void => {
    const added = next.length - rows.length;
    replace(
      next,
      added > 0 ? `Added ${count(added, 'row')}.` : 'The plan has these rows already.',
      restore,
    );
  };
  const takeTable = (added: readonly Recorded[], restore: () => void, isDone: boolean): void => {
    dictionary.current?.toggleAttribute('open', !isDone);
    dictionary.current?.querySelector('summary')?.focus();
    addRows([...rows, ...added], () => {
      dictionary.current?.setAttribute('open', '');
      restore();
    });
  };
  const addTable = (text: string): void => {
    setPasted({ text });
    setHasDictionary(true);
    dictionary.current?.setAttribute('open', '');
    dictionary.current?.querySelector('summary')?.focus();
    dictionary.current?.scrollIntoView({ block: 'center' });
  };
  const suggested = plan.rows.filter(({ isSuggested }) => isSuggested);
  const acceptAll = (): void =>
    replace(withAccepted(rows, suggested), `Accepted ${count(suggested.length, 'suggestion')}.`);
  const usual = mostCommon(rows.map(({ statement }) => statement).filter(Boolean));
  const undecided = plan.rows.flatMap(({ row, role, statement }) =>
    !profile && role === 'statement' && !statement ? row.id : [],
  );

  return (
    <>
      <h2>What do you have?</h2>
      {profile && (
        <Recipes profile={profile} onAdd={(recipe) => addRows(withRecipe(rows, recipe, profile))} />
      )}
      <details
        className="dictionary"
        ref={dictionary}
        open={hasDictionary}
        onToggle={() => setHasDictionary(true)}
      >
        <summary>Paste your columns</summary>
        {hasDictionary && (
          <WhenLoaded what="table">
            <Dictionary guide={planning} planned={rows.length} given={pasted} onTake={takeTable} />
          </WhenLoaded>
        )}
      </details>
      {rows.length > 0 && (
        <>
          <div className="plan-heading">
            <h2>Your plan</h2>
            {suggested.length > 0 && (
              <>
                <span className="muted">What has a dashed border is only suggested.</span>
                <button type="button" className="primary" onClick={acceptAll}>
                  Accept{' '}
                  {suggested.length > 1 ? `all ${suggested.length} suggestions` : 'the suggestion'}
                </button>
              </>
            )}
            {usual && undecided.length > 0 && (
              <button
                type="button"
                onClick={() =>
                  edit((now) =>
                    now.map((row) =>
                      undecided.includes(row.id) ? { ...row, statement: usual } : row,
                    ),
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
          <PlanTable
            plan={plan}
            planning={planning}
            onType={onType}
            onChoose={onChoose}
            onRemove={(id) => remove.current?.(id)}
          />
        </>
      )}
      <AddRow onAdd={(row) => edit((now) => [...now, row])} onPasteTable={addTable} />
      {news && (
        <div className="plan-news">
          <Notice>
            <Lines lines={[news.message]} />
            <button type="button" onClick={news.undo}>
              Undo
            </button>
            <IconButton icon="close" label="Dismiss" onClick={() => setNews(undefined)} />
          </Notice>
        </div>
      )}
      {rows.length > 0 && <PlanSummary plan={plan} rows={rows} onAcceptAll={acceptAll} />}
    </>
  );
}

export function Planner(): ReactNode {
  const data = useSite();
  const loaded = useLoaded(
    useCallback(
      () =>
        Promise.all([
          fetchData<Planning>(data, DATA_FILES.guide),
          data.site.hasTerms && loadTerms(data),
        ]),
      [data],
    ),
  );
  if (loaded.kind === 'loaded') return <Rows planning={loaded.value[0]} terms={loaded.value[1]} />;
  return loaded.kind === 'failed' ? (
    <LoadFailure what="guide" cause={errorMessage(loaded.error)} />
  ) : (
    <Loading what="guide" />
  );
}
