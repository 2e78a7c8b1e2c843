import type { ReactNode } from 'react';
import { dataPath } from '../site/load-data.ts';
import { PAGE_DATA_ID, type Page, type PageData, type Site } from '../site/page-data.ts';
import { classDataFile, DATA_FILES, FEED_TYPE } from '../site/routes.ts';
import { SiteContext } from '../site/site-context.ts';
import type { EntryName, PageScripts } from './entries.ts';
import { Frame } from './frame.tsx';
import { htmlDocument } from './html-document.tsx';
import {
  asScript,
  beforePaint,
  inlineJson,
  keepIndexInLinks,
  leaveNotFound,
  preloadClasses,
} from './inline-scripts.ts';
import { themeKey } from './theme-toggle.tsx';

function entryOf({ kind }: Page): EntryName {
  if (kind === 'new' || kind === 'edit' || kind === 'new-term') return 'editor';
  return kind === 'submissions' || kind === 'terms' || kind === 'guide' ? kind : 'browse';
}

export interface PageContent {
  title: string;
  content: ReactNode;
  /** Runs before the first paint. */
  script?: string;
  styles?: string;
  /** The Atom feed about this page, from the site's top folder. */
  feed?: string;
}

export function renderPage(
  data: PageData,
  scripts: PageScripts,
  { title, content, script, styles, feed }: PageContent,
): string {
  const { page, site, root } = data;
  const entry = entryOf(page);
  const files = (ending: RegExp): string[] =>
    scripts[entry].filter((path) => ending.test(path)).map((path) => root + path);
  const preload =
    entry === 'editor' ? asScript(preloadClasses, dataPath(data, classDataFile('NAME'))) : '';
  return htmlDocument({
    site,
    title: `${title} · ${site.title ?? `${site.setName} schemas`}`,
    ownStyles: styles,
    icon: site.logo && root + site.logo,
    script: `${asScript(beforePaint, themeKey(site), site.buildId)};${asScript(keepIndexInLinks)};${script ?? preload}`,
    head: (
      <>
        {files(/\.css$/).map((href) => (
          <link key={href} rel="stylesheet" href={href} />
        ))}
        {feed && <link rel="alternate" type={FEED_TYPE} href={root + feed} title={title} />}
        {entry === 'editor' && <link rel="modulepreload" href={dataPath(data, DATA_FILES.form)} />}
        {(page.kind === 'terms' || page.kind === 'new-term') && (
          <link
            rel="preload"
            as="fetch"
            crossOrigin="anonymous"
            href={dataPath(data, DATA_FILES.terms)}
          />
        )}
      </>
    ),
    body: (
      <SiteContext value={data}>
        <Frame>{content}</Frame>
        <script
          type="application/json"
          id={PAGE_DATA_ID}
          dangerouslySetInnerHTML={{ __html: inlineJson(data) }}
        />
        {/* Last, so that on a slow line they do not compete with the text. */}
        {files(/\.[jt]sx?$/).map((src) => (
          <script key={src} type="module" src={src} />
        ))}
      </SiteContext>
    ),
  });
}

export function renderNotFound(site: Site, siteUrl: string | undefined): string {
  return htmlDocument({
    site,
    title: ['Page not found', site.title].filter(Boolean).join(' · '),
    script: asScript(leaveNotFound),
    body: (
      <main className="narrow">
        <h1>Page not found</h1>
        <p>
          There is no page at this address.{' '}
          {siteUrl && <a href={`${siteUrl}/`}>See all classes.</a>}
        </p>
      </main>
    ),
  });
}
