import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { exampleDocument, exampleKinds, printExample } from './example-document.ts';
import { EXAMPLE_ID, EXAMPLE_KIND_ID } from './island-ids.ts';

/** @file What a document of a class looks like. */

interface Props {
  set: SchemaSet;
  model: DocumentClass;
}

export function Example({ set, model }: Props): ReactNode {
  const kinds = exampleKinds(set, model).map(({ name }) => name);
  return (
    <section id="example">
      <h2>What a document looks like</h2>
      <details>
        <summary>Show an example</summary>
        <p className="muted">One block for each class, with every field at its default.</p>
        {kinds.length > 0 && (
          <label className="filters">
            Value kind
            <select id={EXAMPLE_KIND_ID} data-class={model.name} defaultValue={kinds[0]}>
              {kinds.toSorted().map((name) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        <pre id={EXAMPLE_ID}>{printExample(exampleDocument(set, model))}</pre>
      </details>
    </section>
  );
}
