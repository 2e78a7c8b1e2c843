/** @file Every page and data file that `did-studio build` renders for a set. */
import type { ReactNode } from 'react';
import { isEdited } from '../core/compare/compare-classes.ts';
import type { SourceFile } from '../core/format/file-tree.ts';
import { planningOf } from '../core/guide/planning.ts';
import { eventsByClass, newNames, type History } from '../core/history/history.ts';
import { removedClasses } from '../core/history/removed-classes.ts';
import { printJson } from '../core/json/print.ts';
import { wordsFor, type Profile } from '../core/profile/profile.ts';
import { checkClass } from '../core/rules/check-class.ts';
import { isError } from '../core/rules/finding.ts';
import type { ShapeValidator } from '../core/rules/shape.ts';
import { bindingFileOf, prefixFileOf } from '../core/set/registry-files.ts';
import { resolvedClass } from '../core/set/resolved-class.ts';
import { modelOf, type SchemaSet } from '../core/set/schema-set.ts';
import { openValueKind } from '../core/set/value-kinds.ts';
import { termTable } from '../core/terms/term-table.ts';
import { GuidePage } from './guide/guide-page.tsx';
import { ChangesPage, RecentChanges } from './history/changes-page.tsx';
import { ClassHistoryPage } from './history/class-history-page.tsx';
import { changeList, classFeed, setFeed } from './history/feeds.ts';
import historyStyles from './history/history.css?inline';
import { OldStatePage, RemovedClassPage } from './history/old-state-page.tsx';
import type { PageScripts } from './page/entries.ts';
import { asScript, followSharedLink, leadToClass } from './page/inline-scripts.ts';
import { renderNotFound, renderPage, type PageContent } from './page/render-page.tsx';
import { searchEntries } from './search/search-entries.ts';
import { catalogOf } from './site/catalog.ts';
import type { Page, Site } from './site/page-data.ts';
import { classDataFile, DATA_FILES, examplesFile, GUIDE_TITLE, routes } from './site/routes.ts';
import { setData, sourceData } from './site/set-data.ts';
import { termData } from './terms/term-data.ts';
import { TermsPlaceholder } from './terms/terms-placeholder.tsx';
import { Introduction } from './ui/introduction.tsx';
import { NeedsScripts } from './ui/when-loaded.tsx';
import { ClassPage } from './viewer/class-page.tsx';
import { examplesByKind } from './viewer/example-document.ts';
import { HomePage } from './viewer/home-page.tsx';
import { MetaPage } from './viewer/meta-page.tsx';

export interface PageSource {
  set: SchemaSet;
  history: History;
  validate: ShapeValidator;
  site: Site;
  siteUrl: string | undefined;
  scripts: PageScripts;
  /** The maintainers' own words, as Markdown. */
  introduction: string | undefined;
  profile: Profile;
}

const REVIEWING_PAGES: Page['kind'][] = ['submissions', 'new', 'edit', 'new-term'];

/** By path. Each is rendered on demand, so a large site is never all in memory. */
export function sitePages({
  set,
  history,
  validate,
  site,
  siteUrl,
  scripts,
  introduction,
  profile,
}: PageSource): Map<string, () => string> {
  const catalog = catalogOf(set, profile, scripts.editor);
  const files = new Map<string, () => string>();
  const renames = newNames(history, set);
  const addPage = (
    folder: string,
    page: Page,
    title: string,
    content: () => ReactNode,
    more: Pick<PageContent, 'script' | 'styles' | 'feed'> = {},
  ): void => {
    const root = folder.replace(/[^/]+/g, '..');
    const own = REVIEWING_PAGES.includes(page.kind)
      ? { ...site, reviewNotes: profile.reviewNotes, newNames: Object.fromEntries(renames) }
      : site;
    files.set(`${folder}index.html`, () =>
      renderPage({ page, site: own, root }, scripts, { title, content: content(), ...more }),
    );
  };
  const addFilePage = (name: string, { text }: SourceFile, content: () => ReactNode): void => {
    addPage(`class/${name}/`, { kind: 'class', name }, name, content);
    files.set(`class/${name}/${name}.json`, () => text);
  };

  const events = eventsByClass(history);
  const removed = removedClasses(set, events);
  const known = [
    ...set.classes.keys(),
    ...set.metaFiles.keys(),
    ...removed.map(({ name }) => name),
  ];
  const home = (): ReactNode => (
    <HomePage
      catalog={catalog}
      introduction={<Introduction markdown={introduction} />}
      recent={<RecentChanges {...history} />}
    />
  );
  addPage('', { kind: 'home' }, 'Classes', home, { script: asScript(followSharedLink, ...known) });
  addPage('new/', { kind: 'new' }, 'New class', () => <NeedsScripts what="editor" />);
  addPage('edit/', { kind: 'edit' }, 'Edit a class', () => <NeedsScripts what="editor" />);
  addPage('submissions/', { kind: 'submissions' }, 'Submissions', () => (
    <NeedsScripts what="submissions" />
  ));
  const guide = planningOf(set, profile);
  if (guide) {
    const page = (): ReactNode => (
      <GuidePage
        set={set}
        guide={guide}
        profile={profile}
        introduction={<Introduction markdown={introduction} />}
      />
    );
    addPage(routes.guide(), { kind: 'guide' }, GUIDE_TITLE, page);
    files.set(DATA_FILES.guide, () => JSON.stringify(guide));
  }
  const { registry } = set;
  if (registry) {
    addPage(routes.terms(), { kind: 'terms' }, 'Terms', () => <TermsPlaceholder set={set} />);
    addPage(routes.newTerm(), { kind: 'new-term' }, 'Propose terms', () => (
      <NeedsScripts what="editor" />
    ));
    files.set(DATA_FILES.terms, () => JSON.stringify(termData(set, registry)));
    files.set(routes.termTable, () => termTable(registry.terms, registry));
  }
  for (const [name, file] of set.classes) {
    files.set(decodeURIComponent(classDataFile(name)), () => JSON.stringify(sourceData(file)));
    const model = modelOf(file);
    if (model && !model.abstract && openValueKind(set, model))
      files.set(examplesFile(name), () => JSON.stringify(examplesByKind(set, model)));
    // For a class named `resolved`, its own file takes this address next.
    if (model)
      files.set(decodeURIComponent(routes.resolvedFile(name)), () =>
        printJson(resolvedClass(set, model)),
      );
    addFilePage(name, file, () => (
      <ClassPage
        set={set}
        sentence={wordsFor(profile, name).sentence}
        formerNames={[...renames].flatMap(([former, now]) => (now === name ? former : []))}
        file={file}
        lastChange={events.get(name)?.find(({ own }) => own && isEdited(own))?.commit}
        errors={checkClass(file, set, validate).filter(isError)}
      />
    ));
  }
  for (const [name, file] of set.metaFiles)
    addFilePage(name, file, () => <MetaPage set={set} name={name} file={file} />);

  const styles = { styles: historyStyles };
  addPage(
    routes.changes(),
    { kind: 'changes' },
    'Changes',
    () => <ChangesPage set={set} history={history} />,
    { ...styles, feed: routes.feed() },
  );
  const source = { site, siteUrl };
  files.set(routes.feed(), () => setFeed(source, history));
  files.set(routes.changeList, () => changeList(source, history));
  for (const gone of removed) {
    const script = gone.newName && asScript(leadToClass, gone.newName);
    addPage(
      `class/${gone.name}/`,
      { kind: 'class', name: gone.name },
      gone.name,
      () => <RemovedClassPage set={set} removed={gone} />,
      { script },
    );
  }
  for (const name of new Set([...set.classes.keys(), ...events.keys()])) {
    const own = events.get(name) ?? [];
    const page = (): ReactNode => (
      <ClassHistoryPage set={set} history={history} name={name} events={own} />
    );
    addPage(`class/${name}/history/`, { kind: 'history' }, `History of ${name}`, page, {
      ...styles,
      feed: routes.feed(name),
    });
    files.set(decodeURIComponent(routes.feed(name)), () => classFeed(source, name, own));
    for (const event of own) {
      const [{ commit }, before] = [event, event.own && isEdited(event.own) && event.own.before];
      // An event from before a rename has its page under the name of that time.
      if (!before || before.name !== name) continue;
      const folder = routes.stateBefore(name, commit.id);
      const old = (): ReactNode => (
        <OldStatePage set={set} validate={validate} event={event} file={before} />
      );
      addPage(folder, { kind: 'history' }, `${name} before ${commit.date}`, old, styles);
      files.set(`${folder}${name}.json`, () => before.text);
    }
  }

  return files
    .set('404.html', () => renderNotFound(site, siteUrl))
    .set(DATA_FILES.catalog, () => JSON.stringify(catalog))
    .set(DATA_FILES.search, () => JSON.stringify(searchEntries(set, removed, profile)))
    .set(DATA_FILES.registries, () =>
      JSON.stringify(
        [bindingFileOf(set), prefixFileOf(set)].flatMap((file) => (file ? sourceData(file) : [])),
      ),
    )
    .set(DATA_FILES.set, () => JSON.stringify(setData(set)));
}
