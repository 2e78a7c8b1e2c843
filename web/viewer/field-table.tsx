import { Fragment, memo, use, type ReactNode } from 'react';
import { locateFields, type Field, type LocatedField } from '../../core/class/model.ts';
import type { Format } from '../../core/format/format.ts';
import { displayQuantity } from '../../core/format/quantity.ts';
import { isUsualTerm, ownFields } from '../../core/format/term-sub-fields.ts';
import { fieldType, type FieldType } from '../../core/format/types.ts';
import { jsonEqual } from '../../core/json/compare.ts';
import type { JsonPath } from '../../core/json/path.ts';
import { ONE_LINE, printJson } from '../../core/json/print.ts';
import type { Json } from '../../core/json/value.ts';
import { count } from '../../core/text/wording.ts';
import { fieldAnchor, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ChangeMarks } from './change-marks.tsx';
import { FieldFacts, TypeFacts } from './field-facts.tsx';
import { JsonValue } from './json-value.tsx';
import { MembersViewContext } from './members-view.ts';

const MAX_INDENT = 4;
const EMPTY_TERM = { node: '', name: '' };

/** A structure with more sub-fields than this is folded, unless it is most of its class. */
const MAX_UNFOLDED = 5;

export function isLong(subFields: Field[]): boolean {
  return ownFields(subFields).length > MAX_UNFOLDED;
}

function depthClass(path: JsonPath): string {
  return `depth-${Math.min(path.length / 2 - 1, MAX_INDENT)}`;
}

function TypeName({ field, format }: Pick<RowProps, 'format'> & { field: Field }): ReactNode {
  const { root } = useSite();
  const { kind, phrase, definedBy } = fieldType(format, field.type);
  const name = <code>{field.type}</code>;
  const isList = !field.mustBeScalar && kind !== 'matrix' && kind !== 'unknown';
  const list = kind === 'structure' ? 'a list of records' : `a list; each is ${phrase}`;
  return (
    <p className="type">
      {definedBy ? <a href={root + routes.class(definedBy)}>{name}</a> : name}{' '}
      {isList ? list : phrase}
    </p>
  );
}

function Flags({ flags }: { flags: [isSet: boolean, words: string, key: string][] }): ReactNode {
  const set = flags.filter(([isSet]) => isSet);
  if (set.length === 0) return null;
  return (
    <ul className="flags">
      {set.map(([, words, key]) => (
        <li key={key} title={key} className={words.startsWith('required') ? 'required' : undefined}>
          {words}
        </li>
      ))}
    </ul>
  );
}

function FieldValue({ value, type }: { value: Json; type: FieldType }): ReactNode {
  const words = jsonEqual(value, EMPTY_TERM)
    ? 'no term'
    : type.quantity &&
      (jsonEqual(value, type.initial) ? 'none' : displayQuantity(value, type.quantity));
  return words ? (
    <span title={printJson(value, ONE_LINE)}>{words}</span>
  ) : (
    <JsonValue value={value} />
  );
}

interface RowProps {
  at: LocatedField;
  anchor: string;
  format: Format;
  /** The class that declares the field. */
  owner: string;
  /** The subclass that makes this inherited field required. */
  requiredBy: string | undefined;
}

function Row({
  at: { field, path, dottedName },
  anchor,
  format,
  owner,
  requiredBy,
}: RowProps): ReactNode {
  const { root } = useSite();
  const { isEditable } = use(MembersViewContext);
  const parents = dottedName.slice(0, dottedName.length - field.name.length);
  const type = fieldType(format, field.type);
  const isUsual = [type.blank, type.initial, null, '', [], {}, EMPTY_TERM].some((usual) =>
    jsonEqual(field.defaultValue, usual),
  );
  const defaultFact = (
    <Fact name="default">
      <FieldValue value={field.defaultValue} type={type} />
    </Fact>
  );
  return (
    <tr id={anchor} className={depthClass(path)}>
      <th scope="row">
        <a className="entry-name" href={`#${encodeURIComponent(anchor)}`}>
          {parents && (
            <span className="parents">
              <Name text={parents} />
              <wbr />
            </span>
          )}
          <span className="own-name">{field.name ? <Name text={field.name} /> : '(no name)'}</span>
        </a>
        <TypeName field={field} format={format} />
        <Flags
          flags={[
            [field.mustBeNonEmpty, 'required', 'mustBeNonEmpty'],
            [requiredBy !== undefined, `required by ${requiredBy}`, 'require_inherited'],
            [field.placed, 'in the concrete class', 'placement'],
          ]}
        />
      </th>
      <td>
        <p className="documentation">
          <Prose text={field.documentation} />
        </p>
        <FieldFacts field={field} owner={owner} format={format}>
          {!isUsual && defaultFact}
        </FieldFacts>
        <ChangeMarks path={path} />
        <details className="field-details">
          <summary>
            Details<span className="visually-hidden"> of {dottedName}</span>
          </summary>
          <dl className="facts">
            {isUsual && defaultFact}
            <Fact name="blank">
              <FieldValue value={field.blankValue} type={type} />
            </Fact>
            <TypeFacts field={field} format={format} />
          </dl>
          <Flags
            flags={[
              [field.mustBeScalar, 'single value', 'mustBeScalar'],
              [field.mustNotHaveNaN, 'no NaN', 'mustNotHaveNaN'],
              [true, field.queryable ? 'queryable' : 'not queryable', 'queryable'],
            ]}
          />
        </details>
        {isEditable && (
          <a
            className="edit-field"
            href={root + routes.edit(owner, { field: dottedName })}
            aria-label={`Edit ${dottedName}`}
          >
            Edit
          </a>
        )}
      </td>
    </tr>
  );
}

/** An edit keeps the JSON of the other fields, so a live preview redraws only what changed. */
const StableRow = memo(
  Row,
  (a, b) =>
    a.at.field.json === b.at.field.json &&
    a.anchor === b.anchor &&
    a.requiredBy === b.requiredBy &&
    a.at.path.join() === b.at.path.join(),
);

interface Props {
  fields: Field[];
  format: Format;
  owner: string;
  isInherited: boolean;
  /** By a field's name, the subclass that makes it required. */
  requirements?: ReadonlyMap<string, string>;
  /** Keeps anchors apart where one page shows several classes. */
  anchorPrefix: string;
}

function Rows({ parent, ...props }: Props & { parent?: LocatedField }): ReactNode {
  const { fields, format, owner, isInherited, requirements, anchorPrefix } = props;
  const { isFolded } = use(MembersViewContext);
  return locateFields(fields, parent).map((at) => {
    const inner = isUsualTerm(format, at.field) ? [] : at.field.fields;
    const rows = <Rows {...props} fields={inner} parent={at} />;
    return (
      <Fragment key={at.path.join()}>
        <StableRow
          at={at}
          anchor={anchorPrefix + fieldAnchor(at.dottedName, isInherited ? owner : undefined)}
          format={format}
          owner={owner}
          requiredBy={requirements?.get(at.dottedName)}
        />
        {isFolded && isLong(inner) ? (
          <tr className={`fold ${depthClass(at.path)}`}>
            <td colSpan={2}>
              <details
                open={
                  !parent &&
                  (isInherited
                    ? fields.length === 1
                    : ownFields(inner).length * 2 > ownFields(fields).length)
                }
              >
                <FoldSummary title={count(inner.length, 'sub-field')} fields={inner} />
                <table className="entries fields" aria-label={`Fields in ${at.dottedName}`}>
                  <tbody>{rows}</tbody>
                </table>
              </details>
            </td>
          </tr>
        ) : (
          inner.length > 0 && rows
        )}
      </Fragment>
    );
  });
}

/** Names what is inside, so that a fold can be scanned without opening it. */
export function FoldSummary({ title, fields }: { title: string; fields: Field[] }): ReactNode {
  return (
    <summary className="fold-summary">
      {title} <span className="muted">{fields.map(({ name }) => name).join(', ')}</span>
    </summary>
  );
}

export function FieldTable(props: Props): ReactNode {
  return (
    <table
      className="entries fields"
      aria-label={props.isInherited ? `Fields from ${props.owner}` : 'Own fields'}
    >
      <thead>
        <tr>
          <th scope="col">Name and type</th>
          <th scope="col">Documentation and constraints</th>
        </tr>
      </thead>
      <tbody>
        <Rows {...props} />
      </tbody>
    </table>
  );
}
