import type { ReactNode } from 'react';
import type { Catalog, CatalogTopic } from '../site/catalog.ts';
import type { Facet } from '../site/facets.ts';
import { GUIDE_TITLE, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { ClassLink } from './class-link.tsx';
import { ClassTable } from './class-table.tsx';

function classesIn({ classes, children }: CatalogTopic): string[] {
  return [...new Set([...classes, ...children.flatMap(classesIn)])];
}

/** The topics, or where those cover few classes, the families. */
function groupsOf(
  { classes, topics }: Catalog,
  facet: Facet | undefined,
): { title: string; groups: [string, string[]][] } {
  const names = new Set(classes.map(({ name }) => name));
  const filled = (groups: [string, string[]][]): [string, string[]][] =>
    groups.filter(([, members]) => members.length > 0);
  const groups = filled(
    topics.children.map((topic) => [
      topic.name,
      classesIn(topic).filter((name) => names.has(name)),
    ]),
  );
  const covered = new Set(groups.flatMap(([, members]) => members)).size;
  if (covered * 2 >= names.size || !facet) return { title: 'Topics', groups };
  const members = (value: string): string[] =>
    classes.filter((entry) => entry[facet.key] === value).map(({ name }) => name);
  return {
    title: `By ${facet.label.toLowerCase()}`,
    groups: filled(facet.values.map((value) => [value, members(value)])),
  };
}

function Topics({ catalog }: { catalog: Catalog }): ReactNode {
  const { title, groups } = groupsOf(catalog, useSite().site.facets[0]);
  const links = (names: string[]): ReactNode =>
    names.map((name) => (
      <li key={name}>
        <ClassLink name={name} />
      </li>
    ));
  if (groups.length === 0) return null;
  return (
    <section>
      <h2>{title}</h2>
      <div className="topics">
        {groups.map(([name, members]) => (
          <details key={name}>
            <summary>
              {name} <span className="muted">{members.length}</span>
            </summary>
            <ul>{links(members)}</ul>
          </details>
        ))}
      </div>
    </section>
  );
}

function Steps(): ReactNode {
  const { root, site } = useSite();
  return (
    <ol className="steps">
      {site.hasGuide ? (
        <>
          <li>
            <strong>Make a plan.</strong> The <a href={root + routes.guide()}>guide</a> finds the
            classes for what you record. Most data needs no new one.
          </li>
          <li>
            <strong>Propose what is missing.</strong>{' '}
            {site.hasTerms && 'That is most often a few terms. '}If nothing fits,{' '}
            <a href={root + routes.new()}>add a class</a>. Your draft saves itself.
          </li>
        </>
      ) : (
        <>
          <li>
            <strong>Look first.</strong> Search the classes and their fields: yours may exist
            already.
          </li>
          <li>
            <strong>Describe it.</strong> <a href={root + routes.new()}>Add a class</a> in the form,
            or edit one from its page. Your draft saves itself.
          </li>
        </>
      )}
      <li>
        <strong>Submit it.</strong> It goes to GitHub for review, and you follow it under{' '}
        <a href={root + routes.submissions()}>Submissions</a>.
      </li>
    </ol>
  );
}

interface Props {
  catalog: Catalog;
  introduction: ReactNode;
  recent: ReactNode;
}

export function HomePage({ catalog, introduction, recent }: Props): ReactNode {
  const { root, site } = useSite();
  return (
    <article>
      <div id="unknown-class" />
      <h1>{site.setName} document classes</h1>
      <p className="lead">
        DID and NDI store data as typed documents, and a class says what one type of document holds.
        Look a class up here, or propose {site.hasTerms ? 'what is missing' : 'a new one'}. You need
        neither git nor JSON.
      </p>
      {introduction}
      {site.hasGuide && (
        <p className="actions">
          <a className="button primary" href={root + routes.guide()}>
            {GUIDE_TITLE}
          </a>
          <span className="muted">List what you record, and get a plan.</span>
        </p>
      )}
      <div className="overview">
        <Topics catalog={catalog} />
        {recent}
      </div>
      <h2>How to contribute</h2>
      <Steps />
      <h2>All classes</h2>{' '}
      {catalog.classes.some(({ sentence }) => sentence) && (
        <p className="muted">
          The sentences are this site's own words, and no part of {site.setName}.
        </p>
      )}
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
