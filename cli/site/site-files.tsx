import { createHash } from 'node:crypto';
import type { ReactNode } from 'react';
import type { Config } from '../../core/config.ts';
import { checkClass } from '../../core/rules/check-class.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { isError } from '../../core/rules/finding.ts';
import { readSchemaSet, type SourceFile } from '../../core/set/schema-set.ts';
import { asScript, followSharedLink } from '../../web/page/inline-scripts.ts';
import { renderNotFound, renderPage } from '../../web/page/render-page.tsx';
import { searchEntries } from '../../web/search/search-entries.ts';
import { catalogOf } from '../../web/site/catalog.ts';
import type { Page, Site } from '../../web/site/page-data.ts';
import { DATA_FILES } from '../../web/site/routes.ts';
import { NeedsScripts } from '../../web/ui/when-loaded.tsx';
import { ClassPage } from '../../web/viewer/class-page.tsx';
import { HomePage } from '../../web/viewer/home-page.tsx';
import { MetaPage } from '../../web/viewer/meta-page.tsx';
import type { Client } from './client-files.ts';
import { formModule } from './form-module.ts';

export interface SiteSource {
  config: Config;
  files: SourceFile[];
  commit: string | undefined;
}

/** By path. Each is rendered when asked for, so that a large set is never in memory as HTML. */
export type SiteFiles = Map<string, () => string | Buffer>;

function buildIdOf({ config, files, commit }: SiteSource, client: Client): string {
  const parts = [
    config,
    commit,
    [...client.files.keys()],
    files.map(({ path, blobId }) => [path, blobId]),
  ];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

export function siteFiles(source: SiteSource, client: Client): SiteFiles {
  const { uiSchema, siteUrl, ...config } = source.config;
  const site: Site = { ...config, commit: source.commit, buildId: buildIdOf(source, client) };
  const set = readSchemaSet(config.schemaDir, source.files);
  const validate = compileShape(set.metaSchema);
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
    addFilePage(name, file, () => <MetaPage name={name} file={file} />);

  const published = [...set.classFiles, ...set.metaFiles.values(), set.index, set.topics].flatMap(
    (file): SourceFile[] =>
      file ? [{ path: file.path, text: file.text, blobId: file.blobId, name: file.name }] : [],
  );
  return files
    .set('404.html', () => renderNotFound(site, siteUrl))
    .set(DATA_FILES.catalog, () => JSON.stringify(catalog))
    .set(DATA_FILES.search, () => JSON.stringify(searchEntries(set)))
    .set(DATA_FILES.set, () => JSON.stringify(published))
    .set(DATA_FILES.form, () => formModule(set.metaSchema, uiSchema));
}
