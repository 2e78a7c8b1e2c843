import type { ReactNode } from 'react';
import type { Dependency, DocumentClass, ClassEntry } from '../../core/class/model.ts';
import { countWords } from '../../core/format/display.ts';
import { KEYS } from '../../core/format/keys.ts';
import type { JsonPath } from '../../core/json/path.ts';
import { listAt, textAt, type Json } from '../../core/json/value.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { Fact } from '../ui/fact.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ChangeMarks } from './change-marks.tsx';
import { ClassNames } from './class-link.tsx';
import { OtherKeys } from './other-keys.tsx';

interface RowProps {
  entry: ClassEntry;
  path: JsonPath;
  /** What the entry says beyond its documentation. */
  facts: ReactNode;
  children: ReactNode;
}

function EntryRow({ entry, path, facts, children }: RowProps): ReactNode {
  return (
    <tr>
      <th scope="row">
        <span className="entry-name">{entry.name ? <Name text={entry.name} /> : '(no name)'}</span>
      </th>
      <td>
        <p className="documentation">
          <Prose text={entry.documentation} />
        </p>
        <dl className="facts">{facts}</dl>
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

const DEPENDENCY_KEYS = [
  'name',
  'documentation',
  'must_refer_to_document_class',
  'mustBeNonEmpty',
  'multiple',
];

interface DependencyProps {
  dependency: Dependency;
  path: JsonPath;
  set: SchemaSet;
  requiredBy: string | undefined;
}

function DependencyRow({ dependency, path, set, requiredBy }: DependencyProps): ReactNode {
  const { json, multiple, required, classes, minCount, maxCount } = dependency;
  const uniqueBy = [json.referent_unique_by ?? []].flat();
  const isUnique = uniqueBy.length > 0 && uniqueBy.every((key) => typeof key === 'string');
  const isOrderStated = typeof json.ordered === 'boolean';
  const shown = [
    ...DEPENDENCY_KEYS,
    ...(multiple && minCount !== undefined ? ['min_count'] : []),
    ...(multiple && maxCount !== undefined ? ['max_count'] : []),
    ...(isOrderStated ? ['ordered'] : []),
    ...(isUnique ? ['referent_unique_by'] : []),
  ];
  const facts = (
    <>
      {isUnique && (
        <Fact name="no two with the same">
          <code>{uniqueBy.join(' + ')}</code>
        </Fact>
      )}
      <OtherKeys
        format={set.format}
        json={json}
        path={path}
        shown={shown}
        labels={KEYS.dependency}
      />
    </>
  );
  return (
    <EntryRow entry={dependency} path={path} facts={facts}>
      <div>{classes.length > 0 ? <ClassNames set={set} names={classes} /> : 'any class'}</div>
      <ul className="flags">
        {required || requiredBy ? (
          <li className="required">{required ? 'required' : `required by ${requiredBy}`}</li>
        ) : (
          <li>optional</li>
        )}
        {multiple && <li>{countWords(dependency)}</li>}
        {isOrderStated && <li>{json.ordered ? 'order matters' : 'in any order'}</li>}
      </ul>
    </EntryRow>
  );
}

interface TableProps {
  model: DocumentClass;
  set: SchemaSet;
  /** By a dependency's name, the subclass that makes it required. */
  requirements?: ReadonlyMap<string, string>;
}

export function DependencyTable({ model, set, requirements }: TableProps): ReactNode {
  return (
    <EntryTable label={`Dependencies of ${model.name}`} lastColumn="Refers to">
      {model.dependencies.map((dependency, index) => (
        <DependencyRow
          key={index}
          dependency={dependency}
          path={['depends_on', index]}
          set={set}
          requiredBy={requirements?.get(dependency.name)}
        />
      ))}
    </EntryTable>
  );
}

export function FileTable({ model, set }: TableProps): ReactNode {
  const kinds = [
    ['file', model.files],
    ['directory', model.directories],
  ] as const;
  return (
    <EntryTable label={`Files of ${model.name}`} lastColumn="Kind">
      {kinds.flatMap(([kind, entries]) =>
        entries.map((entry, index) => {
          const { series } = entry.json;
          const shown = [
            'name',
            'documentation',
            ...(typeof series === 'boolean' ? ['series'] : []),
          ];
          const facts = (
            <OtherKeys
              format={set.format}
              json={entry.json}
              path={[kind, index]}
              shown={shown}
              labels={KEYS[kind]}
            />
          );
          return (
            <EntryRow key={`${kind} ${index}`} entry={entry} path={[kind, index]} facts={facts}>
              {series === true ? `a series of numbered ${kind}s` : kind}
            </EntryRow>
          );
        }),
      )}
    </EntryTable>
  );
}

export function rulesOf({ json }: DocumentClass): Json[] {
  return listAt(json, 'rules');
}

export function RuleTable({ model, set }: TableProps): ReactNode {
  return (
    <EntryTable label={`Rules of ${model.name}`} lastColumn="Concerns">
      {rulesOf(model).map((rule, index) => {
        const entry = {
          name: textAt(rule, 'name'),
          documentation: textAt(rule, 'statement'),
          json: {},
        };
        const facts = (
          <OtherKeys
            format={set.format}
            json={rule}
            path={['rules', index]}
            shown={['name', 'statement', 'fields']}
          />
        );
        return (
          <EntryRow key={index} entry={entry} path={['rules', index]} facts={facts}>
            <code>
              <Name
                text={listAt(rule, 'fields')
                  .filter((name) => typeof name === 'string')
                  .join(', ')}
              />
            </code>
          </EntryRow>
        );
      })}
    </EntryTable>
  );
}
