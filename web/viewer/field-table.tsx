import { memo, type ReactNode } from 'react';
import { fieldType } from '../../core/class/field-types.ts';
import { allFields, type Field, type LocatedField } from '../../core/class/model.ts';
import type { CuriePrefixes } from '../../core/set/registries.ts';
import { fieldAnchor } from '../site/routes.ts';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ChangeMarks } from './change-marks.tsx';
import { Fact, FieldFacts } from './field-facts.tsx';
import { JsonValue } from './json-value.tsx';

const DEEPEST_INDENT = 4;

function typePhrase({ type, mustBeScalar }: Field): string {
  const { kind, phrase } = fieldType(type);
  return kind === 'structure' && !mustBeScalar ? 'a list of records' : phrase;
}

function Flags({ field }: { field: Field }): ReactNode {
  const flags = [
    [field.mustBeNonEmpty, 'required', 'mustBeNonEmpty'],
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
          <li key={key} title={key} className={key === 'mustBeNonEmpty' ? 'required' : undefined}>
            {words}
          </li>
        ))}
    </ul>
  );
}

interface RowProps {
  at: LocatedField;
  anchor: string;
  prefixes: CuriePrefixes;
}

function Row({ at: { field, path, dottedName }, anchor, prefixes }: RowProps): ReactNode {
  const parents = dottedName.slice(0, dottedName.length - field.name.length);
  return (
    <tr id={anchor} className={`depth-${Math.min(path.length / 2 - 1, DEEPEST_INDENT)}`}>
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
        <p className="type">
          <code>{field.type}</code> {typePhrase(field)}
        </p>
      </th>
      <td>
        <p className="documentation">
          <Prose text={field.documentation} />
        </p>
        <FieldFacts field={field} prefixes={prefixes} />
        <ChangeMarks path={path} />
      </td>
      <td>
        <dl className="facts">
          <Fact name="default">
            <JsonValue value={field.defaultValue} />
          </Fact>
          <Fact name="blank">
            <JsonValue value={field.blankValue} />
          </Fact>
        </dl>
        <Flags field={field} />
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
    a.at.path.join() === b.at.path.join(),
);

interface Props {
  fields: Field[];
  prefixes: CuriePrefixes;
  inheritedFrom?: string;
  /** Keeps anchors apart where one page shows several classes. */
  anchorPrefix: string;
}

export function FieldTable({ fields, prefixes, inheritedFrom, anchorPrefix }: Props): ReactNode {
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
        {allFields(fields).map((at) => (
          <StableRow
            key={at.path.join()}
            at={at}
            anchor={anchorPrefix + fieldAnchor(at.dottedName, inheritedFrom)}
            prefixes={prefixes}
          />
        ))}
      </tbody>
    </table>
  );
}
