import { use, type ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { ancestorModels, inheritedEntries } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { ChangesContext } from './change-marks.tsx';
import { ClassLink } from './class-link.tsx';
import { DependencyTable, FileTable, rulesOf, RuleTable } from './entry-tables.tsx';
import { FieldTable, FoldSummary } from './field-table.tsx';
import { MembersViewContext } from './members-view.ts';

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
  if (!chain.some(has)) return null;
  return (
    <section id={id}>
      <h2>{title}</h2>
      {own && has(own) && table(own, true)}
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

/** Whether a class has anything for each section that also lists what is inherited. */
const HAS = {
  dependencies: ({ dependencies }: DocumentClass): boolean => dependencies.length > 0,
  files: ({ files, directories }: DocumentClass): boolean => files.length + directories.length > 0,
  rules: (model: DocumentClass): boolean => rulesOf(model).length > 0,
};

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
  const hasOwn = model.fields.length > 0;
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
  const inheritedFields = inherited.length > 0 && (
    <section id={`${anchorPrefix}inherited`}>
      <h2>Inherited fields</h2>
      <ChangesContext value={[]}>
        {inherited.map((owner) => (
          <details
            key={owner.name}
            className="inherited"
            open={!isFolded || !hasOwn || requirementsOn(owner.name).size > 0}
          >
            <FoldSummary title={`From ${owner.name}`} fields={owner.fields} />
            {fieldTable(owner)}
          </details>
        ))}
      </ChangesContext>
    </section>
  );
  return (
    <div className="members">
      {hasOwn || inherited.length === 0 ? (
        <section id={`${anchorPrefix}fields`}>
          <h2>Fields</h2>
          {hasOwn ? fieldTable(model) : <p className="muted">None.</p>}
        </section>
      ) : (
        inheritedFields
      )}
      <Members
        id={`${anchorPrefix}dependencies`}
        title="Dependencies"
        chain={chain}
        has={HAS.dependencies}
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
        has={HAS.files}
        table={(declaring) => <FileTable model={declaring} set={set} />}
      />
      {hasOwn && inheritedFields}
      <Members
        id={`${anchorPrefix}rules`}
        title="Rules"
        chain={chain}
        has={HAS.rules}
        table={(declaring) => <RuleTable model={declaring} set={set} />}
      />
    </div>
  );
}
