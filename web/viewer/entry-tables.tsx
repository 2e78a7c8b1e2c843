import type { ReactNode } from 'react';
import type { DocumentClass, Entry } from '../../core/class/model.ts';
import type { JsonPath } from '../../core/json/path.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ChangeMarks } from './change-marks.tsx';
import { ClassNames } from './class-link.tsx';

interface RowProps {
  entry: Entry;
  path: JsonPath;
  children: ReactNode;
}

function EntryRow({ entry, path, children }: RowProps): ReactNode {
  return (
    <tr>
      <th scope="row">
        <span className="entry-name">{entry.name ? <Name text={entry.name} /> : '(no name)'}</span>
      </th>
      <td>
        <p className="documentation">
          <Prose text={entry.documentation} />
        </p>
        <ChangeMarks path={path} />
      </td>
      <td>{children}</td>
    </tr>
  );
}

function EntryTable(props: { label: string; lastColumn: string; children: ReactNode }): ReactNode {
  return (
    <table className="entries" aria-label={props.label}>
      <thead>
        <tr>
          <th scope="col">Name</th>
          <th scope="col">Documentation</th>
          <th scope="col">{props.lastColumn}</th>
        </tr>
      </thead>
      <tbody>{props.children}</tbody>
    </table>
  );
}

export function DependencyTable({
  model,
  set,
}: {
  model: DocumentClass;
  set: SchemaSet;
}): ReactNode {
  return (
    <EntryTable label={`Dependencies of ${model.name}`} lastColumn="Refers to">
      {model.dependencies.map((dependency, index) => (
        <EntryRow key={index} entry={dependency} path={['depends_on', index]}>
          {dependency.classes.length > 0 ? (
            <ClassNames set={set} names={dependency.classes} />
          ) : (
            'any class'
          )}
          <ul className="flags">
            {dependency.mustBeNonEmpty ? <li className="required">required</li> : <li>optional</li>}
            {dependency.multiple && <li>several</li>}
          </ul>
        </EntryRow>
      ))}
    </EntryTable>
  );
}

export function FileTable({ model }: { model: DocumentClass }): ReactNode {
  const kinds = [
    ['file', model.files],
    ['directory', model.directories],
  ] as const;
  return (
    <EntryTable label={`Files of ${model.name}`} lastColumn="Kind">
      {kinds.flatMap(([kind, entries]) =>
        entries.map((entry, index) => (
          <EntryRow key={`${kind} ${index}`} entry={entry} path={[kind, index]}>
            {kind}
          </EntryRow>
        )),
      )}
    </EntryTable>
  );
}
