import type { ReactNode } from 'react';
import type { EntryRows } from '../../core/report/entry-rows.ts';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import './review.css';

interface TableProps {
  label: string;
  headings: string[];
  rows: { name: string; cells: ReactNode[] }[];
}

function Table({ label, headings: [first, ...headings], rows }: TableProps): ReactNode {
  if (rows.length === 0) return null;
  return (
    <table className="review-table" aria-label={label}>
      <thead>
        <tr>
          {[first, ...headings].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, cells }, row) => (
          <tr key={row}>
            <th scope="row">
              <code>
                <Name text={name} />
              </code>
            </th>
            {cells.map((cell, column) => (
              <td key={column} data-label={headings[column]}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function phrases(list: string[]): ReactNode {
  return list.map((phrase, index) => <div key={index}>{phrase}</div>);
}

export function EntryTables({
  rows,
  adjective,
}: {
  rows: EntryRows;
  adjective: string;
}): ReactNode {
  return (
    <>
      <Table
        label={`${adjective} fields`}
        headings={[
          `${adjective} field`,
          'Type',
          'Required',
          'Default',
          'Constraints',
          'Documentation',
        ]}
        rows={rows.fields.map((row) => ({
          name: row.name,
          cells: [
            row.type,
            row.required && 'yes',
            row.defaultValue,
            phrases(row.constraints),
            <Prose text={row.documentation} />,
          ],
        }))}
      />
      <Table
        label={`${adjective} dependencies and files`}
        headings={[
          `${adjective} dependency or file`,
          'Kind',
          'Required',
          'Details',
          'Documentation',
        ]}
        rows={rows.links.map((row) => ({
          name: row.name,
          cells: [
            row.kind,
            row.required && 'yes',
            phrases(row.details),
            <Prose text={row.documentation} />,
          ],
        }))}
      />
    </>
  );
}
