import type { ReactNode } from 'react';
import { parsedValue } from '../../core/json/parse.ts';
import { listAt, objectAt, textAt, type Json } from '../../core/json/value.ts';
import type { SourceFile } from '../../core/set/schema-set.ts';
import { Badge } from '../ui/badge.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { FileActions, RawFile } from './raw-file.tsx';

const LONGEST_DESCRIPTION = 800;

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

function reservedKeys(title: string, list: Json[]): Glossary {
  return {
    title,
    terms: list.map((key) => [
      textAt(key, 'name'),
      `(${textAt(key, 'context')}) ${textAt(key, 'description')}`,
    ]),
  };
}

/** Whichever of the three kinds of meta file this is, its entries as terms and meanings. */
function glossariesOf(json: Json | undefined): Glossary[] {
  const prefixes = Object.entries(objectAt(json, 'prefixes')).map(
    ([prefix, entry]): [string, string] => [
      prefix,
      `${textAt(entry, 'label')}. ${textAt(entry, 'documentation')}`,
    ],
  );
  return [
    { title: 'Prefixes', terms: prefixes },
    reservedKeys('Keys of a class file', listAt(json, 'schema_file_keys')),
    reservedKeys('Keys of a document', listAt(json, 'document_instance_keys')),
    describedKeys('Top level', json),
    ...Object.entries(objectAt(json, '$defs')).map(([name, schema]) => describedKeys(name, schema)),
  ].filter(({ terms }) => terms.length > 0);
}

/** The real meta-schema's description is one paragraph that fills two screens. */
function Description({ text }: { text: string }): ReactNode {
  const sentences = text.split(/(?<=[\w)]{3}\.) +(?=[A-Z'])/);
  const paragraph = (words: string, key?: number): ReactNode => (
    <p key={key} className="documentation">
      <Prose text={words} />
    </p>
  );
  if (text.length <= LONGEST_DESCRIPTION || sentences.length < 3) return paragraph(text);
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

export function MetaPage({ name, file }: { name: string; file: SourceFile }): ReactNode {
  const json = parsedValue(file.text);
  const glossaries = glossariesOf(json);
  return (
    <article>
      <h1 className="class-name">
        <Name text={name} />
      </h1>
      <p>
        <Badge tone="info">meta file</Badge> It describes the format. It is no class, and cannot be
        edited here.
      </p>
      <div className="actions">
        <FileActions name={name} file={file} />
      </div>
      <Description text={textAt(json, 'description')} />
      {glossaries.map(({ title, terms }) => (
        <section key={title}>
          <h2>{title}</h2>
          <dl className="glossary">
            {terms.map(([term, meaning], index) => (
              <div key={index}>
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
      ))}
      <RawFile file={file} open={glossaries.length === 0} />
    </article>
  );
}
