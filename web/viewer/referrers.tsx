import type { ReactNode } from 'react';
import { referencesTo, type DependencyUse } from '../../core/set/references.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { ClassLink } from './class-link.tsx';

function References({
  label,
  references,
}: {
  label: string;
  references: DependencyUse[];
}): ReactNode {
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

export function Referrers({ set, name }: { set: SchemaSet; name: string }): ReactNode {
  const references = referencesTo(set, name);
  const [declared, guessed] = [
    references.filter(({ byName }) => !byName),
    references.filter(({ byName }) => byName),
  ];
  return (
    <section id="referrers">
      <h2>Referred to by</h2>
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
