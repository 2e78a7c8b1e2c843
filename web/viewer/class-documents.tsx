import type { ReactNode } from 'react';
import type { DocumentClass, Entry } from '../../core/class/model.ts';
import { ancestorModels } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { openValueKind } from '../../core/set/value-kinds.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Prose } from '../ui/prose.tsx';
import { ClassLink, ClassNames } from './class-link.tsx';
import { exampleDocument, exampleKinds, printExample } from './example-document.ts';
import { EXAMPLE_ID, EXAMPLE_KIND_ID } from './island-ids.ts';

/** @file What a document of a class holds, in words and as an example. */

interface Props {
  set: SchemaSet;
  model: DocumentClass;
}

function Names({ entries }: { entries: readonly Entry[] }): ReactNode {
  return <Prose text={quoteAll(entries.map(({ name }) => name))} />;
}

/** For a class whose own fields do not tell: it has none, or its documents choose a value kind. */
export function DocumentSummary({ set, model }: Props): ReactNode {
  const { root, site } = useSite();
  const chain = [model, ...ancestorModels(set, model)];
  const [kind, kinds] = [openValueKind(set, model), exampleKinds(set, model)];
  const holders = chain.filter(({ fields }) => fields.length > 0);
  if (!kind && (model.fields.length > 0 || holders.length === 0)) return null;
  const demanded = chain.flatMap(({ requiresInherited }) => requiresInherited);
  const needed = chain
    .flatMap(({ dependencies }) => dependencies)
    .filter(({ name, required }) => required || demanded.includes(name));
  return (
    <section className="document-summary" aria-label="What a document holds">
      <p>
        A document of {model.abstract && 'a subclass of '}
        <code>{model.name}</code> holds:
      </p>
      <ul>
        {kind && (
          <li>
            {kind.count > 1 ? `${kind.count} values, each` : 'One value,'} of a kind that it
            chooses: <ClassNames set={set} names={kinds.map(({ name }) => name).sort()} />.{' '}
            {site.hasGuide && <a href={root + routes.guide()}>Which one fits my data?</a>}
          </li>
        )}
        {holders.map(({ name, fields }) => (
          <li key={name}>
            <Names entries={fields} />
            {name !== model.name && (
              <>
                , from <ClassLink name={name} />
              </>
            )}
            .
          </li>
        ))}
        {needed.length > 0 && (
          <li>
            The ids of the documents that it must point to: <Names entries={needed} />.
          </li>
        )}
      </ul>
    </section>
  );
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
