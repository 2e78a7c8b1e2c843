import { use, type ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { inheritedEntries } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { ChangesContext } from './change-marks.tsx';
import { ClassLink } from './class-link.tsx';
import { DependencyTable, FileTable, rulesOf, RuleTable } from './entry-tables.tsx';
import { FieldTable, FoldSummary } from './field-table.tsx';
import { MembersViewContext } from './members-view.ts';
import { ancestorModels } from './relations.ts';

interface SectionProps {
  id: string;
  title: string;
  /** The class itself, then its ancestors. */
  chain: DocumentClass[];
  has: (model: DocumentClass) => boolean;
  table: (model: DocumentClass, isOwn: boolean) => ReactNode;
}

function Members({ id, title, chain, has, table }: SectionProps): ReactNode {
  const [own, ...ancestors] = chain;
  const declaring = ancestors.filter(has);
  const none = declaring.length > 0 ? 'None of its own.' : 'None.';
  return (
    <section id={id} className={chain.some(has) ? undefined : 'empty'}>
      <h2>{title}</h2>
      {own && has(own) ? table(own, true) : <p className="muted">{none}</p>}
      <ChangesContext value={[]}>
        {declaring.map((model) => (
          <div key={model.name} className="inherited">
            <h3>
              Inherited from <ClassLink name={model.name} />
            </h3>
            {table(model, false)}
          </div>
        ))}
      </ChangesContext>
    </section>
  );
}

export function hasRules(model: DocumentClass): boolean {
  return rulesOf(model).length > 0;
}

interface Props {
  set: SchemaSet;
  model: DocumentClass;
  anchorPrefix?: string;
}

/** All that a class holds, its own first. The class page, the editor and previews share it. */
export function ClassMembers({ set, model, anchorPrefix = '' }: Props): ReactNode {
  const chain = [model, ...ancestorModels(set, model)];
  const requirers = new Map(
    chain.flatMap(({ name, requiresInherited }) =>
      requiresInherited.map((entry) => [entry, name] as const),
    ),
  );
  // A requirement concerns the nearest inherited entry of its name, not every one.
  const requirementsOn = (owner: string): Map<string, string> =>
    new Map(
      [...requirers].filter(([entry, requirer]) => {
        const from = chain.find(({ name }) => name === requirer);
        return from && inheritedEntries(set, from).get(entry)?.owner === owner;
      }),
    );
  const { isFolded } = use(MembersViewContext);
  const inherited = chain.slice(1).filter(({ fields }) => fields.length > 0);
  const fieldTable = (owner: DocumentClass): ReactNode => (
    <FieldTable
      fields={owner.fields}
      format={set.format}
      owner={owner.name}
      isInherited={owner !== model}
      requirements={requirementsOn(owner.name)}
      anchorPrefix={anchorPrefix}
    />
  );
  return (
    <div className="members">
      <section
        id={`${anchorPrefix}fields`}
        className={model.fields.length > 0 ? undefined : 'empty'}
      >
        <h2>Fields</h2>
        {model.fields.length > 0 ? (
          fieldTable(model)
        ) : (
          <p className="muted">{inherited.length > 0 ? 'None of its own.' : 'None.'}</p>
        )}
      </section>
      <Members
        id={`${anchorPrefix}dependencies`}
        title="Dependencies"
        chain={chain}
        has={({ dependencies }) => dependencies.length > 0}
        table={(declaring) => (
          <DependencyTable
            model={declaring}
            set={set}
            requirements={requirementsOn(declaring.name)}
          />
        )}
      />
      <Members
        id={`${anchorPrefix}files`}
        title="Files and directories"
        chain={chain}
        has={({ files, directories }) => files.length + directories.length > 0}
        table={(declaring) => <FileTable model={declaring} set={set} />}
      />
      {inherited.length > 0 && (
        <section id={`${anchorPrefix}inherited`}>
          <h2>Inherited fields</h2>
          <ChangesContext value={[]}>
            {inherited.map((owner) => (
              <details
                key={owner.name}
                className="inherited"
                open={!isFolded || requirementsOn(owner.name).size > 0}
              >
                <FoldSummary title={`From ${owner.name}`} fields={owner.fields} />
                {fieldTable(owner)}
              </details>
            ))}
          </ChangesContext>
        </section>
      )}
      {chain.some(hasRules) && (
        <Members
          id={`${anchorPrefix}rules`}
          title="Rules"
          chain={chain}
          has={hasRules}
          table={(declaring) => <RuleTable model={declaring} set={set} />}
        />
      )}
    </div>
  );
}
