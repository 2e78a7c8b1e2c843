import { createHash } from 'node:crypto';
import type { ReactNode } from 'react';
import type { Config } from '../../core/config.ts';
import type { SourceFile } from '../../core/format/file-tree.ts';
import { checkClass } from '../../core/rules/check-class.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { isError } from '../../core/rules/finding.ts';
import { allFiles, type SchemaSet } from '../../core/set/schema-set.ts';
import { asScript, followSharedLink } from '../../web/page/inline-scripts.ts';
import { renderNotFound, renderPage } from '../../web/page/render-page.tsx';
import { searchEntries } from '../../web/search/search-entries.ts';
import { catalogOf } from '../../web/site/catalog.ts';
import { facetsOf } from '../../web/site/facets.ts';
import type { Page, Site } from '../../web/site/page-data.ts';
import { DATA_FILES } from '../../web/site/routes.ts';
import { setData } from '../../web/site/set-data.ts';
import { NeedsScripts } from '../../web/ui/when-loaded.tsx';
import { ClassPage } from '../../web/viewer/class-page.tsx';
import { HomePage } from '../../web/viewer/home-page.tsx';
import { MetaPage } from '../../web/viewer/meta-page.tsx';
import type { Client } from './client-files.ts';
import { formModule } from './form-module.ts';

export interface SiteSource {
  config: Config;
  set: SchemaSet;
  commit: string | undefined;
}

/** By path. Each is rendered when asked for, so that a large set is never in memory as HTML. */
export type SiteFiles = Map<string, () => string | Buffer>;

function buildIdOf({ config, set, commit }: SiteSource, client: Client): string {
  const parts = [
    config,
    commit,
    [...client.files.keys()],
    allFiles(set).map(({ path, blobId }) => [path, blobId]),
  ];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

export function siteFiles(source: SiteSource, client: Client): SiteFiles {
  const { set, commit } = source;
  const { format } = set;
  const { uiSchema, siteUrl, repository, clientId, relayUrl, githubUrl, apiUrl, ontologyUrl } =
    source.config;
  const site: Site = {
    ...{ repository, clientId, relayUrl, githubUrl, apiUrl, ontologyUrl },
    schemaDir: format.dir,
    setName: format.name,
    facets: facetsOf(set),
    commit,
    buildId: buildIdOf(source, client),
  };
  const validate = compileShape(format.metaSchema);
  const catalog = catalogOf(set);
  const files: SiteFiles = new Map([...client.files].map(([path, bytes]) => [path, () => bytes]));

  const addPage = (
    folder: string,
    page: Page,
    title: string,
    content: () => ReactNode,
    script?: string,
  ): void => {
    const root = folder.replace(/[^/]+/g, '..');
    files.set(`${folder}index.html`, () =>
      renderPage({ page, site, root }, client.scripts, { title, content: content(), script }),
    );
  };
  const addFilePage = (name: string, { text }: SourceFile, content: () => ReactNode): void => {
    addPage(`class/${name}/`, { kind: 'class', name }, name, content);
    files.set(`class/${name}/${name}.json`, () => text);
  };

  const homeScript = asScript(followSharedLink, ...set.classes.keys(), ...set.metaFiles.keys());
  addPage('', { kind: 'home' }, 'Classes', () => <HomePage catalog={catalog} />, homeScript);
  addPage('new/', { kind: 'new' }, 'New class', () => <NeedsScripts what="editor" />);
  addPage('edit/', { kind: 'edit' }, 'Edit a class', () => <NeedsScripts what="editor" />);
  addPage('submissions/', { kind: 'submissions' }, 'Submissions', () => (
    <NeedsScripts what="submissions" />
  ));
  for (const [name, file] of set.classes) {
    addFilePage(name, file, () => (
      <ClassPage set={set} file={file} errors={checkClass(file, set, validate).filter(isError)} />
    ));
  }
  for (const [name, file] of set.metaFiles)
    addFilePage(name, file, () => <MetaPage set={set} name={name} file={file} />);

  return files
    .set('404.html', () => renderNotFound(site, siteUrl))
    .set(DATA_FILES.catalog, () => JSON.stringify(catalog))
    .set(DATA_FILES.search, () => JSON.stringify(searchEntries(set)))
    .set(DATA_FILES.set, () => JSON.stringify(setData(set)))
    .set(DATA_FILES.form, () => formModule(format.metaSchema, uiSchema));
}
