import { Fragment, type ReactNode } from 'react';
import { splitUnit } from '../../core/guide/find-kind.ts';
import { planCsv } from '../../core/guide/plan-table.ts';
import { missingTerms, type PlanRow, type Recorded } from '../../core/guide/plan.ts';
import { termPage } from '../../core/terms/term.ts';
import { count } from '../../core/text/wording.ts';
import { hostedUrl } from '../site/index-links.ts';
import { routes, VALUE_KIND_KEY } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { download } from '../ui/download.ts';
import { Prose } from '../ui/prose.tsx';
import { ClassLink } from '../viewer/class-link.tsx';
import { writeRows } from './kept-rows.ts';

const ADDRESS_ID = 'plan-address';

interface Props {
  plan: readonly PlanRow[];
  onChange: (row: Recorded, part: Partial<Recorded>) => void;
}

function Classes({ one: { statement, kind, newKind } }: { one: PlanRow }): ReactNode {
  const { root, site } = useSite();
  const open = <span className="muted">?</span>;
  return (
    <>
      {statement ? <ClassLink name={statement} /> : open} + {kind && <ClassLink name={kind.name} />}
      {!kind && newKind === undefined && open}
      {newKind !== undefined && (
        <a
          href={root + (site.hasTerms ? routes.newTerm : routes.new)({ [VALUE_KIND_KEY]: newKind })}
        >
          propose a new value kind
        </a>
      )}
    </>
  );
}

function PlanLine({ one, onChange }: Omit<Props, 'plan'> & { one: PlanRow }): ReactNode {
  const { root, site } = useSite();
  const { row, variable, term, similar, questions, notes } = one;
  return (
    <tr>
      <th scope="row">{variable || '(no name)'}</th>
      <td>
        <Classes one={one} />
      </td>
      <td>
        {term ? (
          <>
            <Badge tone="good">registered</Badge>{' '}
            <a href={root + termPage(term.name)}>{term.name}</a>
          </>
        ) : (
          site.hasTerms && variable && <Badge tone="warning">new term</Badge>
        )}
        {similar.length > 0 && (
          <p>
            If it means the same, use{' '}
            {similar.map(({ name }, index) => (
              <Fragment key={name}>
                {index > 0 && ' or '}
                <button
                  type="button"
                  className="link-button"
                  onClick={() => onChange(row, { name, unit: row.unit || splitUnit(row.name)[1] })}
                >
                  {name}
                </button>
              </Fragment>
            ))}
            .
          </p>
        )}
        {[...questions, ...notes].map((text) => (
          <p key={text} className={questions.includes(text) ? 'question' : undefined}>
            <Prose text={text} />
          </p>
        ))}
      </td>
    </tr>
  );
}

function summaryOf(plan: readonly PlanRow[], missing: number): string {
  const kinds = new Set(
    plan.flatMap(({ newKind, variable }) => (newKind === undefined ? [] : newKind || variable)),
  ).size;
  const open = plan.filter(({ questions }) => questions.length > 0).length;
  const isUndecided = plan.some(({ kind, newKind }) => !kind && newKind === undefined);
  const classes =
    kinds > 0
      ? count(kinds, 'new class', 'new classes')
      : `no new class${isUndecided ? ' so far' : ''}`;
  return [
    `You need ${missing > 0 ? `${count(missing, 'new term')} and ` : ''}${classes}.`,
    open > 0 && `${count(open, 'row')} ${open > 1 ? 'have' : 'has'} an open question.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function PlanView({ plan, ...props }: Props): ReactNode {
  const { root, site } = useSite();
  const missing = site.hasTerms ? missingTerms(plan) : [];
  const save = (): void =>
    download(
      'plan.csv',
      planCsv(plan, (name) => hostedUrl(root + routes.class(name)).href),
    );
  const address = new URL(
    `#${writeRows(plan.map(({ row }) => row))}`,
    location.origin + location.pathname,
  ).href;
  return (
    <section aria-labelledby="plan-title">
      <h2 id="plan-title">Your plan</h2>
      <table className="plan" aria-labelledby="plan-title">
        <thead>
          <tr>
            <th scope="col">You record</th>
            <th scope="col">Classes to combine</th>
            <th scope="col">{site.hasTerms ? 'Term and remarks' : 'Remarks'}</th>
          </tr>
        </thead>
        <tbody>
          {plan.map((one, index) => (
            <PlanLine key={index} one={one} {...props} />
          ))}
        </tbody>
      </table>
      <p role="status">
        <strong>{summaryOf(plan, missing.length)}</strong>
      </p>
      <div className="actions">
        {missing.length > 0 && (
          <a className="button primary" href={`${root}${routes.newTerm()}#${writeRows(missing)}`}>
            Propose {missing.length > 1 ? `the ${missing.length} new terms` : 'the new term'}
          </a>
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
