import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import { ancestorModels, subclassesOf } from '../../core/set/inheritance.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { kindsUnder, openValueKind } from '../../core/set/value-kinds.ts';
import { count } from '../../core/text/wording.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { ClassLink, ClassNames } from './class-link.tsx';
import { LineageGraph } from './lineage-graph.tsx';

/** More than this would push the fields out of view, so they are folded. */
const MAX_BOXES = 8;

interface Props {
  set: SchemaSet;
  model: DocumentClass;
}

/** A list, since a hundred subclasses would not be legible as a graph. */
function Subclasses({ names }: { names: readonly string[] }): ReactNode {
  const [title, isLong] = [count(names.length, 'subclass', 'subclasses'), names.length > MAX_BOXES];
  const list = (
    <ul aria-label={title} className={isLong ? 'columns' : 'boxes'}>
      {names.map((name) => (
        <li key={name}>
          <ClassLink name={name} />
        </li>
      ))}
    </ul>
  );
  if (names.length === 0) return null;
  return (
    <div className="group subclasses">
      {isLong ? (
        <details>
          <summary>{title}</summary>
          {list}
        </details>
      ) : (
        <>
          <p>{title}</p>
          {list}
        </>
      )}
    </div>
  );
}

function ValueChoice({ set, model }: Props): ReactNode {
  const { root, site } = useSite();
  const kind = openValueKind(set, model);
  if (!kind) return null;
  const kinds = count(kindsUnder(set, kind.root).length, 'kind');
  return (
    <div>
      <p>Holds {kind.count > 1 ? `${kind.count} values` : 'one value'}</p>
      Each document chooses among the{' '}
      <a href={root + (site.hasGuide ? `${routes.guide()}#kinds` : routes.class(kind.root))}>
        {kinds}
      </a>{' '}
      of <code>{kind.root}</code>.
    </div>
  );
}

function Targets({ set, model }: Props): ReactNode {
  const chain = [model, ...ancestorModels(set, model)];
  const demanded = chain.flatMap(({ requiresInherited }) => requiresInherited);
  const all = chain.flatMap(({ dependencies }) => dependencies);
  const required = all.filter(
    ({ name, required: isRequired }) => isRequired || demanded.includes(name),
  );
  const optional = all.length - required.length;
  if (all.length === 0) return null;
  return (
    <div>
      {required.length > 0 && (
        <>
          <p>Must point to</p>
          <ul aria-label="Must point to">
            {required.map(({ name, classes }, at) => (
              <li key={at}>
                {classes.length > 0 ? <ClassNames set={set} names={classes} /> : 'any document'}{' '}
                <span className="muted">as</span> <code>{name}</code>
              </li>
            ))}
          </ul>
        </>
      )}
      {optional > 0 && (
        <a href="#dependencies">
          {count(optional, 'optional dependency', 'optional dependencies')}
        </a>
      )}
    </div>
  );
}

/** The class among its ancestors and subclasses, with what its documents hold and point to. */
export function ClassRelations({ set, model }: Props): ReactNode {
  const chain = [model, ...ancestorModels(set, model)];
  const hasTargets =
    openValueKind(set, model) ?? chain.some(({ dependencies }) => dependencies.length > 0);
  return (
    <figure className="picture" id="relations" aria-label="Relations">
      <LineageGraph rows={chain.toReversed()} />
      {hasTargets && (
        <div className="group targets">
          <ValueChoice set={set} model={model} />
          <Targets set={set} model={model} />
        </div>
      )}
      <Subclasses names={subclassesOf(set, model.name)} />
      {chain.length > 1 && (
        <figcaption>
          Solid arrows lead to superclasses.
          {chain.length > 2 && ' One that a longer path implies is left out.'}
        </figcaption>
      )}
    </figure>
  );
}
