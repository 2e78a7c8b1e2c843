import { memo, type ReactNode } from 'react';
import { readTerm } from '../../core/class/model.ts';
import type { CuriePrefixes } from '../../core/format/prefixes.ts';
import { isObject, member, type Json, type JsonObject } from '../../core/json/value.ts';
import { Prose } from '../ui/prose.tsx';
import { ClassLink } from './class-link.tsx';
import { JsonValue } from './json-value.tsx';
import { OntologyLink } from './ontology-link.tsx';
import { wordsOfKey, type RegistryTable } from './registry.ts';

/** What it takes to turn a registry's names into links. */
export interface RegistryLinks {
  prefixes: CuriePrefixes;
  classNames: readonly string[];
}

/** A cell with more text than this gets a wider column. */
const MAX_SHORT_TEXT_LENGTH = 40;
const MAX_SHORT_LIST_LENGTH = 2;

function Value({
  column,
  value,
  links,
}: {
  column: string;
  value: Json;
  links: RegistryLinks;
}): ReactNode {
  if (Array.isArray(value)) {
    return (
      <span className={value.length > MAX_SHORT_LIST_LENGTH ? 'long-text' : 'short-text'}>
        {value.map((item, index) => (
          <span key={index}>
            {index > 0 && ', '}
            <Value column={column} value={item} links={links} />
          </span>
        ))}
      </span>
    );
  }
  if (isObject(value) && Object.keys(value).sort().join() === 'name,node') {
    return (
      <span className="short-text">
        <OntologyLink term={readTerm(value)} prefixes={links.prefixes} />
      </span>
    );
  }
  if (typeof value === 'boolean') return value ? 'yes' : <span className="muted">no</span>;
  if (typeof value !== 'string') return value !== null && <JsonValue value={value} />;
  if (column.endsWith('node'))
    return <OntologyLink term={{ node: value, name: '' }} prefixes={links.prefixes} />;
  if (/class|replaced_by/.test(column) && links.classNames.includes(value))
    return <ClassLink name={value} />;
  return (
    <span className={value.length > MAX_SHORT_TEXT_LENGTH ? 'long-text' : 'short-text'}>
      <Prose text={value} />
    </span>
  );
}

const Row = memo(function Row({
  row,
  columns,
  links,
}: {
  row: JsonObject;
  columns: string[];
  links: RegistryLinks;
}): ReactNode {
  return (
    <tr>
      {columns.map((column, index) => {
        const value = <Value column={column} value={member(row, column) ?? null} links={links} />;
        return index === 0 ? (
          <th key={column} scope="row">
            {value}
          </th>
        ) : (
          <td key={column}>{value}</td>
        );
      })}
    </tr>
  );
});

interface Props {
  table: RegistryTable;
  links: RegistryLinks;
  /** Said below the heading. */
  children?: ReactNode;
}

export function RegistrySection({
  table: { title, columns, rows },
  links,
  children,
}: Props): ReactNode {
  return (
    <section>
      <h2>{title}</h2>
      {children}
      <div className="registry" role="region" aria-label={`Table: ${title}`} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {wordsOfKey(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <Row key={index} row={row} columns={columns} links={links} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
