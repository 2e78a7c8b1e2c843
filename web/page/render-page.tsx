import type { ReactNode } from 'react';
import { dataPath } from '../site/load-data.ts';
import { PAGE_DATA_ID, type PageData, type Site } from '../site/page-data.ts';
import { SiteContext } from '../site/site-context.ts';
import { Frame } from './frame.tsx';
import { htmlDocument } from './html-document.tsx';
import { asScript, beforePaint, inlineJson, leaveNotFound } from './inline-scripts.ts';
import { themeKey } from './theme-toggle.tsx';

/** Paths from the site's top folder. */
export interface PageScripts {
  entry: string;
  /** What the entry imports, named so that the browser asks for it all at once. */
  imports: string[];
}

export interface PageContent {
  title: string;
  content: ReactNode;
  /** Runs before the first paint. */
  script?: string;
}

export function renderPage(
  data: PageData,
  scripts: PageScripts,
  { title, content, script }: PageContent,
): string {
  const { page, site, root } = data;
  return htmlDocument({
    site,
    title: `${title} · ${site.setName} schemas`,
    script: `${asScript(beforePaint, themeKey(site), site.buildId)};${script ?? ''}`,
    // The editor would ask for these only after its own code has come and run.
    head: (page.kind === 'new' || page.kind === 'edit') && (
      <>
        <link rel="preload" as="fetch" crossOrigin="anonymous" href={dataPath(data, 'set')} />
        <link rel="modulepreload" href={dataPath(data, 'form')} />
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
        {[...scripts.imports, scripts.entry].map((path) => (
          <script key={path} type="module" src={root + path} />
        ))}
      </SiteContext>
    ),
  });
}

export function renderNotFound(site: Site, siteUrl: string | undefined): string {
  return htmlDocument({
    site,
    title: 'Page not found',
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
