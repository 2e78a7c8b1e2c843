import type { ReactNode } from 'react';
import type { Catalog } from '../site/catalog.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { ClassLink } from './class-link.tsx';
import { ClassTable } from './class-table.tsx';

function SetFigures({ classes }: Catalog): ReactNode {
  // Dispositions say more than a count for each of many families.
  const facet = useSite().site.facets.at(-1);
  const figures: [string, number][] = [
    ['Classes', classes.length],
    ['Own fields', classes.reduce((sum, { fieldCount }) => sum + fieldCount, 0)],
    ...(facet?.values ?? []).map((name): [string, number] => [
      name,
      classes.filter((entry) => facet && entry[facet.key] === name).length,
    ]),
    ['Abstract', classes.filter(({ abstract }) => abstract).length],
  ];
  return (
    <dl className="glance">
      {figures.map(([name, figure]) => (
        <Fact key={name} name={name}>
          {figure.toLocaleString('en')}
        </Fact>
      ))}
    </dl>
  );
}

export function HomePage({ catalog }: { catalog: Catalog }): ReactNode {
  const { root, site } = useSite();
  return (
    <article>
      <div id="unknown-class" />
      <h1>{site.setName} document classes</h1>
      <p className="lead">
        DID and NDI store data as typed documents, and a class says what one type of document holds.
        Look a class up here, or propose a new one. You need neither git nor JSON.
      </p>
      <SetFigures {...catalog} />
      <h2>How to contribute</h2>
      <ol className="steps">
        <li>
          <strong>Look first.</strong> Search the classes and their fields: yours may exist already.
        </li>
        <li>
          <strong>Describe it.</strong> <a href={root + routes.new()}>Add a class</a> in the form,
          or edit one from its page. Your draft saves itself.
        </li>
        <li>
          <strong>Submit it.</strong> It goes to GitHub for review, and you follow it under{' '}
          <a href={root + routes.submissions()}>Submissions</a>.
        </li>
      </ol>
      <h2>All classes</h2>
      <div id="class-table">
        <ClassTable classes={catalog.classes} />
      </div>
      <h2>Meta files</h2>
      <p className="muted">These describe the format itself.</p>
      <ul className="references">
        {catalog.metaFiles.map((name) => (
          <li key={name}>
            <ClassLink name={name} />
          </li>
        ))}
      </ul>
    </article>
  );
}
