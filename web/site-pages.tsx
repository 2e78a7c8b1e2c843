/** @file Every page and data file that `did-studio build` renders for a set. */
import type { ReactNode } from 'react';
import type { SourceFile } from '../core/format/file-tree.ts';
import { checkClass } from '../core/rules/check-class.ts';
import { isError } from '../core/rules/finding.ts';
import type { ShapeValidator } from '../core/rules/shape.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import type { PageScripts } from './page/entries.ts';
import { asScript, followSharedLink } from './page/inline-scripts.ts';
import { renderNotFound, renderPage } from './page/render-page.tsx';
import { searchEntries } from './search/search-entries.ts';
import { catalogOf } from './site/catalog.ts';
import type { Page, Site } from './site/page-data.ts';
import { classDataFile } from './site/routes.ts';
import { DATA_FILES } from './site/routes.ts';
import { sourceData } from './site/set-data.ts';
import { setData } from './site/set-data.ts';
import { NeedsScripts } from './ui/when-loaded.tsx';
import { ClassPage } from './viewer/class-page.tsx';
import { HomePage } from './viewer/home-page.tsx';
import { MetaPage } from './viewer/meta-page.tsx';

export interface PageSource {
  set: SchemaSet;
  validate: ShapeValidator;
  site: Site;
  siteUrl: string | undefined;
  scripts: PageScripts;
}

/** By path. Each is rendered on demand, so a large site is never all in memory. */
export function sitePages({
  set,
  validate,
  site,
  siteUrl,
  scripts,
}: PageSource): Map<string, () => string> {
  const catalog = catalogOf(set, scripts.editor);
  const files = new Map<string, () => string>();
  const addPage = (
    folder: string,
    page: Page,
    title: string,
    content: () => ReactNode,
    script?: string,
  ): void => {
    const root = folder.replace(/[^/]+/g, '..');
    files.set(`${folder}index.html`, () =>
      renderPage({ page, site, root }, scripts, { title, content: content(), script }),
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
    files.set(decodeURIComponent(classDataFile(name)), () => JSON.stringify(sourceData(file)));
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
    .set(DATA_FILES.set, () => JSON.stringify(setData(set)));
}
