import { memo, type ReactNode } from 'react';
import type { PlanRow } from '../../core/guide/plan-row.ts';
import type { RemarkPlace } from '../../core/guide/plan-value.ts';
import type { ExperimentPlan, PlanGroup } from '../../core/guide/plan.ts';
import type { Planning } from '../../core/guide/planning.ts';
import { hasParent } from '../../core/guide/recorded.ts';
import { ownerOf, type PlanProfile } from '../../core/profile/profile.ts';
import { quote, textRuns } from '../../core/text/quote.ts';
import { capitalise } from '../../core/text/wording.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassLink } from '../viewer/class-link.tsx';
import {
  AboutCell,
  RoleCell,
  StoreCell,
  TechniqueInput,
  TermCell,
  TextCell,
  ValuesInput,
  type RowProps,
} from './row-cells.tsx';
import './plan-table.css';

interface Actions extends Pick<RowProps, 'onType' | 'onChoose'> {
  onRemove: (id: string) => void;
}

function Remarks({ planned, at }: { planned: PlanRow; at: RemarkPlace }): ReactNode {
  return planned.remarks
    .filter((remark) => remark.at === at)
    .map(({ text, isQuestion }) => (
      <p key={text} className={isQuestion ? 'question' : undefined}>
        {textRuns(text).map((run, index) =>
          run.code ? (
            <code key={index}>
              <Name text={run.text} />
            </code>
          ) : (
            run.text
          ),
        )}
      </p>
    ));
}

function Row(props: RowProps & Actions): ReactNode {
  const { planned, planning, onChoose, onRemove } = props;
  const { row, given, parent, isSuggested } = planned;
  const name = row.name || 'the unnamed row';
  const cell = (
    at: RemarkPlace,
    label: string,
    controls: ReactNode,
    more?: ReactNode,
  ): ReactNode => (
    <td className={`plan-${at}`} data-label={label}>
      <div className="plan-controls">{controls}</div>
      <Remarks planned={planned} at={at} />
      {more}
    </td>
  );
  return (
    <tr className={[isSuggested && 'suggested', parent && 'belongs'].filter(Boolean).join(' ')}>
      <th scope="row">
        <TextCell {...props} name="name" label="Name" />
        {!given && <p>Added for the rows that belong to it.</p>}
      </th>
      {cell('unit', 'Unit', <TextCell {...props} name="unit" label="Unit" />)}
      {planning.profile && cell('about', 'About', <AboutCell {...props} />)}
      {cell('is', 'It is', <RoleCell {...props} />)}
      {cell('store', 'Stored as', <StoreCell {...props} />)}
      {cell(
        'term',
        'Term',
        <TermCell {...props} />,
        <>
          <ValuesInput {...props} />
          <Remarks planned={planned} at="values" />
          <TechniqueInput {...props} />
        </>,
      )}
      <td className="plan-actions">
        {isSuggested && (
          <IconButton
            icon="check"
            label={`Accept what is suggested for ${name}`}
            onClick={() => onChoose(row.id, {})}
          />
        )}
        {given && (
          <IconButton icon="remove" label={`Remove ${name}`} onClick={() => onRemove(row.id)} />
        )}
      </td>
    </tr>
  );
}

/** Every key plans all rows anew, so a row is compared by what it shows. */
function shown({ planned, parents }: RowProps): string {
  const { row, parent, kind, term, similar, needs, ...rest } = planned;
  const names = [kind, term, ...similar].map((named) => named?.name);
  return JSON.stringify([
    row,
    rest,
    names,
    needs.length,
    parent?.row.id,
    parent?.statement,
    parent?.kind?.name,
    parents,
  ]);
}

const ChangedRow = memo(Row, (before, after) => shown(before) === shown(after));

function GroupHeading({
  group: { about, lacks },
  profile,
}: {
  group: PlanGroup;
  profile: PlanProfile;
}): ReactNode {
  const { type = '', relation } = profile.entities[about] ?? {};
  return (
    <tr className="plan-group">
      <th colSpan={7}>
        <strong>{capitalise(about)}</strong> An <ClassLink name={ownerOf(profile.entityType)} /> of
        the type {type}. {relation}{' '}
        {lacks.map((fields) => (
          <Prose
            key={fields.join()}
            text={`It needs its ${fields.map(quote).join(' or ')}, which no row gives. `}
          />
        ))}
      </th>
    </tr>
  );
}

export function PlanTable({
  plan,
  planning,
  ...actions
}: Actions & { plan: ExperimentPlan; planning: Planning }): ReactNode {
  const { profile } = planning;
  const statements = plan.rows
    .filter(({ role }) => role === 'statement')
    .map(({ row }) => ({ id: row.id, name: row.name }));
  // One body with all rows, so that a row keeps its inputs and the focus when it moves to another entity.
  const lines = plan.groups.flatMap((group) => [
    profile && <GroupHeading key={`group ${group.about}`} group={group} profile={profile} />,
    ...group.rows.map((planned) => (
      <ChangedRow
        key={planned.row.id}
        planned={planned}
        planning={planning}
        parents={hasParent(planned.row) ? statements : []}
        {...actions}
      />
    )),
  ]);
  return (
    <table className="plan" aria-label="Your plan">
      <thead>
        <tr>
          <th scope="col">Your column</th>
          <th scope="col" className="plan-unit">
            Unit
          </th>
          {profile && (
            <th scope="col" className="plan-about">
              About
            </th>
          )}
          <th scope="col" className="plan-is">
            It is
          </th>
          <th scope="col" className="plan-store">
            Stored as
          </th>
          <th scope="col" className="plan-term">
            Term
          </th>
          <th scope="col" className="plan-actions">
            <span className="visually-hidden">Actions</span>
          </th>
        </tr>
      </thead>
      <tbody>{lines}</tbody>
    </table>
  );
}
