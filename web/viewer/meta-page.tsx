import type { ReactNode } from 'react';
import { jsonOf, type SourceFile } from '../../core/format/file-tree.ts';
import { objectAt, textAt, type Json } from '../../core/json/value.ts';
import { bindingFileOf } from '../../core/set/registry-files.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { REGISTRY_ID } from './island-ids.ts';
import { OtherKeys } from './other-keys.tsx';
import { FileActions, isLarge, RawFile } from './raw-file.tsx';
import { RegistrySection } from './registry-table.tsx';
import { readRegistry } from './registry.ts';

const MAX_DESCRIPTION_LENGTH = 800;

/** How many rows of a large registry's tables are part of its page. */
const FIRST_ROWS = 25;

interface Props {
  set: SchemaSet;
  name: string;
  file: SourceFile;
}

interface Glossary {
  title: string;
  terms: [term: string, meaning: string][];
}

function meaningOf(schema: Json): string {
  const definition = textAt(schema, '$ref').split('/').at(-1);
  return textAt(schema, 'description') || (definition ? `See \`${definition}\`.` : '');
}

function describedKeys(title: string, schema: Json | undefined): Glossary {
  const properties = Object.entries(objectAt(schema, 'properties'));
  return { title, terms: properties.map(([key, value]) => [key, meaningOf(value)]) };
}

function MetaSchemaKeys({ json }: { json: Json | undefined }): ReactNode {
  const definitions = { ...objectAt(json, 'definitions'), ...objectAt(json, '$defs') };
  const glossaries = [
    describedKeys('Top level', json),
    ...Object.entries(definitions).map(([name, schema]) => describedKeys(name, schema)),
  ];
  return glossaries
    .filter(({ terms }) => terms.length > 0)
    .map(({ title, terms }) => (
      <section key={title}>
        <h2>{title}</h2>
        <dl className="glossary">
          {terms.map(([term, meaning]) => (
            <div key={term}>
              <dt className="entry-name">
                <Name text={term} />
              </dt>
              <dd className="documentation">
                <Prose text={meaning} />
              </dd>
            </div>
          ))}
        </dl>
      </section>
    ));
}

function Registry({ set, name, file }: Props): ReactNode {
  const { tables, others } = readRegistry(jsonOf(file));
  const { prefixes } = set.format;
  const links = { prefixes, classNames: [...set.classes.keys()] };
  const most = isLarge(file) ? FIRST_ROWS : Infinity;
  return (
    <>
      <dl className="facts">
        <OtherKeys
          format={set.format}
          json={others}
          path={['', '']}
          shown={['$schema', '$id', 'title', 'description']}
        />
      </dl>
      <div id={REGISTRY_ID}>
        {isLarge(file) && (
          <div className="actions">
            <button
              type="button"
              className="needs-script"
              data-registry={name}
              data-prefixes={JSON.stringify(prefixes)}
            >
              Show and filter all rows
            </button>
            <span className="muted">
              This loads the whole file, {Math.round(file.text.length / 1000)} kB.
            </span>
          </div>
        )}
        {tables.map((table) => (
          <RegistrySection
            key={table.title}
            table={{ ...table, rows: table.rows.slice(0, most) }}
            links={links}
          >
            {table.rows.length > most && (
              <p className="muted">
                The first {most} of {count(table.rows.length, 'row')}.
              </p>
            )}
          </RegistrySection>
        ))}
      </div>
    </>
  );
}

/** The real meta-schema's description is one paragraph that fills two screens. */
function Description({ text }: { text: string }): ReactNode {
  const sentences = text.split(/(?<=[\w)]{3}\.) +(?=[A-Z'])/);
  const paragraph = (words: string, key?: number): ReactNode => (
    <p key={key} className="documentation">
      <Prose text={words} />
    </p>
  );
  if (text.length <= MAX_DESCRIPTION_LENGTH || sentences.length < 3) return paragraph(text);
  return (
    <>
      {paragraph(sentences.slice(0, 2).join(' '))}
      <details>
        <summary>The rest of the description</summary>
        {sentences.slice(2).map(paragraph)}
      </details>
    </>
  );
}

export function MetaPage(props: Props): ReactNode {
  const { set, name, file } = props;
  const { root } = useSite();
  const json = jsonOf(file);
  const title = textAt(json, 'title');
  return (
    <article>
      <h1 className="class-name">
        <Name text={name} />
      </h1>
      <p>
        <Badge tone="info">meta file</Badge>{' '}
        {name === set.format.termRegistry ? (
          <>
            It lists the set's terms. To search them, or to propose one, see{' '}
            <a href={root + routes.terms()}>Terms</a>.
          </>
        ) : set.registry && file.path === bindingFileOf(set)?.path ? (
          <>
            It says what each variable admits. To propose a change, open the variable under{' '}
            <a href={root + routes.terms({ only: 'variables' })}>Terms</a>.
          </>
        ) : (
          'It describes the format. It is not a class, and cannot be edited here.'
        )}
      </p>
      <div className="actions">
        <FileActions name={name} file={file} />
      </div>
      {title && <p className="lead">{title}</p>}
      <Description text={textAt(json, 'description')} />
      {file.path === set.format.paths.metaSchema ? (
        <MetaSchemaKeys json={json} />
      ) : (
        <Registry {...props} />
      )}
      {!isLarge(file) && <RawFile file={file} open={json === undefined} />}
    </article>
  );
}
