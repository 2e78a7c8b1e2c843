import type { ReactNode } from 'react';
import { labelOfNeed } from '../../core/guide/needs.ts';
import { writePlanAddress } from '../../core/guide/plan-address.ts';
import { planCsv } from '../../core/guide/plan-csv.ts';
import type { ExperimentPlan } from '../../core/guide/plan.ts';
import type { Recorded } from '../../core/guide/recorded.ts';
import { writeNeeds, type Need } from '../../core/terms/needs-address.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { count } from '../../core/text/wording.ts';
import { hostedUrl } from '../site/index-links.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { CopyButton } from '../ui/copy.tsx';
import { download } from '../ui/download.ts';
import { Fact } from '../ui/fact.tsx';
import { Prose } from '../ui/prose.tsx';

const ADDRESS_ID = 'plan-address';

const NEED_TITLES: Record<Need['kind'], string> = {
  term: 'Terms',
  unit: 'Units',
  admission: 'To be admitted',
  'value kind': 'Value kinds',
};

function statusOf({ groups, rows, needs }: ExperimentPlan, setName: string): string {
  const [suggested, open] = [
    rows.filter(({ isSuggested }) => isSuggested).length,
    rows.filter(({ isOpen }) => isOpen).length,
  ];
  const lacksKind = rows.some(
    ({ newKind, needs: own }) =>
      newKind !== undefined && !own.some(({ kind }) => kind === 'value kind'),
  );
  const lacking = groups.flatMap(({ about, lacks }) =>
    lacks.map((fields) => `No row gives the ${about}'s ${fields.map(quote).join(' or ')}.`),
  );
  const unlisted = rows.flatMap(({ row, hasValues }) =>
    hasValues && row.values.trim() === '' ? row.name : [],
  );
  const isSettled = suggested + open + lacking.length === 0 && !lacksKind;
  return [
    needs.length > 0
      ? `${isSettled ? '' : 'So far, '}${setName} lacks ${count(needs.length, 'thing')} for this plan.`
      : isSettled && `Nothing is missing: ${setName} has all that this plan names.`,
    ...lacking,
    unlisted.length > 0 &&
      `No values are listed for ${quoteAll(unlisted, 5)}, so those are not checked.`,
    lacksKind && 'A row needs a value kind that the set does not have.',
    open > 0 && `${count(open, 'row')} ${open > 1 ? 'have' : 'has'} an open question.`,
    suggested > 0 && `Accept or change what is suggested for ${count(suggested, 'row')} first.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function Needs({ needs }: { needs: readonly Need[] }): ReactNode {
  return (
    <dl className="plan-needs">
      {Object.entries(NEED_TITLES).map(([kind, title]) => {
        const labels = needs.filter((need) => need.kind === kind).map(labelOfNeed);
        return (
          labels.length > 0 && (
            <Fact key={kind} name={title}>
              <ul className="chips" aria-label={title}>
                {labels.map((label) => (
                  <li key={label}>{label}</li>
                ))}
              </ul>
            </Fact>
          )
        );
      })}
    </dl>
  );
}

interface Props {
  plan: ExperimentPlan;
  rows: readonly Recorded[];
  onAcceptAll: () => void;
}

export function PlanSummary({ plan, rows, onAcceptAll }: Props): ReactNode {
  const { root, site } = useSite();
  const hasSuggestions = plan.rows.some(({ isSuggested }) => isSuggested);
  const save = (): void =>
    download(
      'plan.csv',
      planCsv(plan, (name) => hostedUrl(root + routes.class(name)).href),
    );
  const address = new URL(`#${writePlanAddress(rows)}`, location.origin + location.pathname).href;
  return (
    <section aria-labelledby="missing-title">
      <h2 id="missing-title">What is missing</h2>
      <p role="status">
        <strong>
          <Prose text={statusOf(plan, site.setName)} />
        </strong>
      </p>
      <Needs needs={plan.needs} />
      <div className="actions">
        {hasSuggestions ? (
          <button type="button" onClick={onAcceptAll}>
            Accept the suggestions
          </button>
        ) : (
          plan.needs.length > 0 && (
            <a
              className="button primary"
              href={`${root}${routes.newTerm()}#${writeNeeds(plan.needs)}`}
            >
              Propose what is missing
            </a>
          )
        )}
        <CopyButton source={ADDRESS_ID} label="Copy a link to this plan" />
        <button type="button" onClick={save}>
          Download the plan
        </button>
      </div>
      <details className="plan-address">
        <summary>The link</summary>
        <code id={ADDRESS_ID}>{address}</code>
      </details>
    </section>
  );
}
