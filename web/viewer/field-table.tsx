import { memo, type ReactNode } from 'react';
import type { Field, LocatedField } from '../../core/class/model.ts';
import type { Format } from '../../core/format/format.ts';
import { displayQuantity } from '../../core/format/quantity.ts';
import { isUsualTerm, ownFields } from '../../core/format/term-parts.ts';
import type { FieldType } from '../../core/format/types.ts';
import { fieldType } from '../../core/format/types.ts';
import { jsonEqual } from '../../core/json/compare.ts';
import { ONE_LINE, printJson } from '../../core/json/print.ts';
import type { Json } from '../../core/json/value.ts';
import { fieldAnchor, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ChangeMarks } from './change-marks.tsx';
import { FieldFacts } from './field-facts.tsx';
import { JsonValue } from './json-value.tsx';

const MAX_INDENT = 4;
const EMPTY_TERM = { node: '', name: '' };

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

function Flags({ field, requiredBy }: Pick<RowProps, 'requiredBy'> & { field: Field }): ReactNode {
  const flags = [
    [field.mustBeNonEmpty, 'required', 'mustBeNonEmpty'],
    [requiredBy !== undefined, `required by ${requiredBy}`, 'require_inherited'],
    [field.mustBeScalar, 'single value', 'mustBeScalar'],
    [field.mustNotHaveNaN, 'no NaN', 'mustNotHaveNaN'],
    [field.queryable, 'queryable', 'queryable'],
    [field.placed, 'in the concrete class', 'placement'],
  ] as const;
  return (
    <ul className="flags">
      {flags
        .filter(([isSet]) => isSet)
        .map(([, words, key]) => (
          <li
            key={key}
            title={key}
            className={words.startsWith('required') ? 'required' : undefined}
          >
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
  /** The subclass that makes this inherited field required. */
  requiredBy: string | undefined;
}

function Row({ at: { field, path, dottedName }, anchor, format, requiredBy }: RowProps): ReactNode {
  const parents = dottedName.slice(0, dottedName.length - field.name.length);
  return (
    <tr id={anchor} className={`depth-${Math.min(path.length / 2 - 1, MAX_INDENT)}`}>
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
      </th>
      <td>
        <p className="documentation">
          <Prose text={field.documentation} />
        </p>
        <FieldFacts field={field} format={format} />
        <ChangeMarks path={path} />
      </td>
      <td>
        <dl className="facts">
          <Fact name="default">
            <FieldValue value={field.defaultValue} type={fieldType(format, field.type)} />
          </Fact>
          <Fact name="blank">
            <FieldValue value={field.blankValue} type={fieldType(format, field.type)} />
          </Fact>
        </dl>
        <Flags field={field} requiredBy={requiredBy} />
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
  inheritedFrom?: string;
  /** By a field's name, the subclass that makes it required. */
  requirements?: ReadonlyMap<string, string>;
  /** Keeps anchors apart where one page shows several classes. */
  anchorPrefix: string;
}

export function FieldTable({
  fields,
  format,
  inheritedFrom,
  requirements,
  anchorPrefix,
}: Props): ReactNode {
  return (
    <table
      className="entries fields"
      aria-label={inheritedFrom ? `Fields from ${inheritedFrom}` : 'Own fields'}
    >
      <thead>
        <tr>
          <th scope="col">Name and type</th>
          <th scope="col">Documentation and constraints</th>
          <th scope="col">Values and flags</th>
        </tr>
      </thead>
      <tbody>
        {ownFields(fields, (field) => isUsualTerm(format, field)).map((at) => (
          <StableRow
            key={at.path.join()}
            at={at}
            anchor={anchorPrefix + fieldAnchor(at.dottedName, inheritedFrom)}
            format={format}
            requiredBy={requirements?.get(at.dottedName)}
          />
        ))}
      </tbody>
    </table>
  );
}
