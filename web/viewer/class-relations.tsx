import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { ancestorModels, subclassesOf } from '../../core/set/inheritance.ts';
import { referencesTo, type Reference } from '../../core/set/references.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { ClassLink } from './class-link.tsx';
import { LineageGraph } from './lineage-graph.tsx';

/** More than this are easier to scan in columns. */
const MAX_BOXES = 12;

interface GroupProps {
  kind: 'subclasses' | 'targets';
  title: string;
  names: readonly string[];
}

/** A list, since a hundred subclasses would not be legible as a graph. */
function Group({ kind, title, names }: GroupProps): ReactNode {
  if (names.length === 0) return null;
  return (
    <div className={`group ${kind}`}>
      <h3>{title}</h3>
      <ul aria-label={title} className={names.length > MAX_BOXES ? 'columns' : 'boxes'}>
        {names.map((name) => (
          <li key={name}>
            <ClassLink name={name} />
          </li>
        ))}
      </ul>
    </div>
  );
}

function References({ label, references }: { label: string; references: Reference[] }): ReactNode {
  if (references.length === 0) return null;
  return (
    <ul aria-label={label} className="references referrers">
      {references.map(({ className, dependency }, index) => (
        <li key={index}>
          <ClassLink name={className} /> <span className="muted">as</span> <code>{dependency}</code>
        </li>
      ))}
    </ul>
  );
}

export function ClassRelations({
  set,
  model,
}: {
  set: SchemaSet;
  model: DocumentClass;
}): ReactNode {
  const chain = [model, ...ancestorModels(set, model)];
  const targets = [
    ...new Set(chain.flatMap(({ dependencies }) => dependencies.flatMap(({ classes }) => classes))),
  ].filter((name) => set.classes.has(name));
  const subclasses = subclassesOf(set, model.name);
  const references = referencesTo(set, model.name);
  const [declared, guessed] = [
    references.filter(({ byName }) => !byName),
    references.filter(({ byName }) => byName),
  ];
  return (
    <section id="relations">
      <h2>Relations</h2>
      <figure className="picture">
        <LineageGraph rows={chain.toReversed()} />
        <Group kind="targets" title="Depends on" names={targets} />
        <Group
          kind="subclasses"
          title={count(subclasses.length, 'subclass', 'subclasses')}
          names={subclasses}
        />
        <figcaption>
          Solid arrows lead to superclasses.
          {chain.length > 2 && ' An arrow is left out if a longer path implies it.'}
          {targets.length > 0 && ' The dashed one leads to the classes that dependencies name.'}
          {subclasses.length === 0 && ' This class has no subclasses.'}
        </figcaption>
      </figure>
      <h3>Referred to by</h3>
      {declared.length === 0 && <p className="muted">No dependency names this class.</p>}
      <References label="Referred to by" references={declared} />
      {guessed.length > 0 && (
        <>
          <h3>Matched by name</h3>
          <p className="muted">
            These name no class, so they accept any document. Their names suggest this one.
          </p>
          <References label="Matched by name" references={guessed} />
        </>
      )}
    </section>
  );
}
