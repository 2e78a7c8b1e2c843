/** @file The controls of a plan's row. */

import { Fragment, useState, type ReactNode } from 'react';
import { entityFields, subFieldsFor } from '../../core/guide/places.ts';
import type { PlanRow } from '../../core/guide/plan-row.ts';
import { lastName, type Planning } from '../../core/guide/planning.ts';
import { hasParent, headingOf, NO_KIND, unitOf, type Recorded } from '../../core/guide/recorded.ts';
import { ownerOf } from '../../core/profile/profile.ts';
import { termPage } from '../../core/terms/term.ts';
import { routes, VALUE_KIND_KEY } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';

export interface RowProps {
  planned: PlanRow;
  planning: Planning;
  /** The statements that this row could belong to. Empty unless it belongs to one. */
  parents: readonly { id: string; name: string }[];
  /** What someone says of their data, which leaves a suggestion open. */
  onType: (id: string, changes: Partial<Recorded>) => void;
  /** A choice, which also accepts the rest of the row as it is shown. */
  onChoose: (id: string, changes: Partial<Recorded>) => void;
}

type Options = readonly (readonly [value: string, label: string])[];

const SHAPES: Options = [
  ['', 'one value'],
  ['series', 'a series'],
  ['events', 'event times'],
];

const ROLES: Options = [
  ['field', 'A field of it'],
  ['setting', 'A setting of…'],
  ['condition', 'A condition of…'],
  ['part', 'A part of…'],
];

function labelOf(control: string, { row }: PlanRow): string {
  return `${control} of ${row.name || 'the unnamed row'}`;
}

interface SelectProps {
  label: string;
  value: string;
  options: Options;
  onChange: (value: string) => void;
}

/** A value that is not among the options is a choice that is still open. */
function Select({ label, value, options, onChange }: SelectProps): ReactNode {
  const isOpen = !options.some(([option]) => option === value);
  return (
    <select
      aria-label={label}
      className={isOpen ? 'open' : undefined}
      value={isOpen ? '?' : value}
      onChange={({ target }) => onChange(target.value)}
    >
      {isOpen && (
        <option value="?" disabled>
          Choose…
        </option>
      )}
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function TextCell({
  planned,
  onType,
  name,
  label,
}: RowProps & { name: 'name' | 'unit'; label: string }): ReactNode {
  const { row } = planned;
  return (
    <input
      aria-label={labelOf(label, planned)}
      data-row={name === 'name' ? row.id : undefined}
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      value={row[name]}
      onChange={({ target }) => onType(row.id, { [name]: target.value })}
    />
  );
}

export function AboutCell({ planned, planning, onChoose }: RowProps): ReactNode {
  const { row } = planned;
  if (hasParent(row)) return null;
  const options = Object.keys(planning.profile?.entities ?? {}).map((key) => [key, key] as const);
  return (
    <Select
      label={labelOf('Entity', planned)}
      value={row.about}
      options={options}
      onChange={(about) => onChoose(row.id, { about })}
    />
  );
}

/** A statement and a role share one list. A colon sets a role apart, since no class has one in its name. */
export function RoleCell({
  planned,
  planning: { statements, profile },
  onChoose,
}: RowProps): ReactNode {
  const { row, role, statement = '' } = planned;
  const roles = ROLES.filter(
    ([key]) => profile && (key === 'field' || key === 'part' || key in profile.places),
  );
  const choose = (value: string): void => {
    const is = value.startsWith(':') ? value.slice(1) : 'statement';
    const keepsPlace = is === role;
    onChoose(row.id, {
      is,
      statement: is === 'statement' ? value : '',
      field: keepsPlace ? row.field : '',
    });
  };
  return (
    <Select
      label={labelOf('Role', planned)}
      value={role === 'statement' ? statement : `:${role}`}
      options={[
        ...statements.map(({ name, answer }) => [name, answer] as const),
        ...roles.map(([key, text]) => [`:${key}`, text] as const),
      ]}
      onChange={choose}
    />
  );
}

function pathOptions(paths: readonly string[]): Options {
  return paths.map((path) => [path, `${lastName(path)} (${ownerOf(path)})`]);
}

function ValueControls({ planned, planning, onChoose }: RowProps): ReactNode {
  const { root, site } = useSite();
  const { row, kind, newKind } = planned;
  const shapes = SHAPES.filter(([key]) => key === '' || key in (planning.profile?.places ?? {}));
  const isFixed = row.shape === 'events';
  const kinds: Options = [
    ...(row.kind && unitOf(row) ? [['', 'As the unit says'] as const] : []),
    ...planning.kinds.map(({ name }) => [name, name] as const),
    [NO_KIND, newKind ? `${newKind} (new)` : 'None of these'],
  ];
  return (
    <>
      {!isFixed && (
        <Select
          label={labelOf('Value kind', planned)}
          value={kind?.name ?? (newKind === undefined ? '?' : NO_KIND)}
          options={kinds}
          onChange={(name) => onChoose(row.id, { kind: name })}
        />
      )}
      {shapes.length > 1 && (
        <Select
          label={labelOf('Shape', planned)}
          value={row.shape}
          options={shapes}
          onChange={(shape) => onChoose(row.id, { shape })}
        />
      )}
      {newKind !== undefined &&
        !planned.needs.some((need) => need.kind === 'value kind') &&
        !planned.isOpen && (
          <a
            href={
              root + (site.hasTerms ? routes.newTerm : routes.new)({ [VALUE_KIND_KEY]: newKind })
            }
          >
            Propose a new value kind
          </a>
        )}
    </>
  );
}

export function StoreCell(props: RowProps): ReactNode {
  const { planned, planning, parents, onChoose } = props;
  const { row, role, parent } = planned;
  if (role === 'statement') return <ValueControls {...props} />;
  const paths =
    role === 'field' && planning.profile
      ? entityFields(planning.profile)
      : subFieldsFor(planning, parent?.statement ?? '', parent?.kind).map(({ path }) => path);
  return (
    <>
      {role !== 'field' && (
        <Select
          label={labelOf('Row', planned)}
          value={parent?.row.id ?? '?'}
          options={parents.map(({ id, name }) => [id, name])}
          onChange={(of) => onChoose(row.id, { of })}
        />
      )}
      {(role === 'field' || (role === 'part' && parent)) && (
        <Select
          label={labelOf('Field', planned)}
          value={row.field}
          options={pathOptions(paths)}
          onChange={(field) => onChoose(row.id, { field })}
        />
      )}
    </>
  );
}

export function TermCell({ planned, onChoose }: RowProps): ReactNode {
  const { root, site } = useSite();
  const { row, role, term, termName, similar } = planned;
  // While it is being typed, an empty box stays empty, and does not fall back on the heading.
  const [pending, setPending] = useState<string>();
  if (role === 'field' || role === 'part')
    return <span className="muted no-term">No term needed</span>;
  const type = (text: string): void => {
    setPending(text);
    onChoose(row.id, { term: text });
  };
  return (
    <>
      <input
        aria-label={labelOf('Term', planned)}
        placeholder={headingOf(row)}
        value={pending ?? termName}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setPending(undefined)}
      />
      {term ? (
        <a
          className="term-state"
          href={root + termPage(term.name)}
          aria-label={`registered: ${term.name}`}
        >
          <Badge tone="good">registered</Badge>
        </a>
      ) : (
        site.hasTerms &&
        termName && (
          <span className="term-state">
            <Badge tone="warning">new</Badge>
          </span>
        )
      )}
      {similar.length > 0 && (
        <p>
          If it means the same, use{' '}
          {similar.map(({ name }, at) => (
            <Fragment key={name}>
              {at > 0 && ' or '}
              <button
                type="button"
                className="link-button"
                onClick={() => onChoose(row.id, { term: name })}
              >
                {name}
              </button>
            </Fragment>
          ))}
          .
        </p>
      )}
    </>
  );
}

export function ValuesInput({ planned, onType }: RowProps): ReactNode {
  const { row, hasValues } = planned;
  if (!hasValues && row.values === '') return null;
  return (
    <label>
      <span aria-hidden="true">Values</span>
      <input
        aria-label={labelOf('Values', planned)}
        placeholder="first | second"
        value={row.values}
        onChange={({ target }) => onType(row.id, { values: target.value })}
      />
    </label>
  );
}

export function TechniqueInput({ planned, onChoose }: RowProps): ReactNode {
  const { row } = planned;
  // An emptied box stays while it is being typed in.
  const [isFocused, setFocused] = useState(false);
  if (!planned.hasTechnique && !isFocused) return null;
  return (
    <label>
      <span aria-hidden="true">Technique</span>
      <input
        aria-label={labelOf('Technique', planned)}
        placeholder="optional"
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        value={row.technique}
        onChange={({ target }) => onChoose(row.id, { technique: target.value })}
      />
    </label>
  );
}
