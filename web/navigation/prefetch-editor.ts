/**
 * @file Puts what the form needs into the browser's cache. A cache keeps each query of an address
 * apart, and a static host cannot tell it otherwise, so each link to the editor needs its own fetch.
 */
import type { Catalog } from '../site/catalog.ts';
import { hostedUrl, linkAt } from '../site/index-links.ts';
import { dataPath } from '../site/load-data.ts';
import type { PageData } from '../site/page-data.ts';
import { DATA_FILES, classDataFile, routes } from '../site/routes.ts';

/** Someone who only passes through a page should not pay for the editor. */
const DELAY_MS = 500;
/** Nor should someone whose pointer or focus only passes over a link. */
const REST_MS = 50;

const fetched = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  return connection?.saveData === true || matchMedia('(prefers-reduced-data: reduce)').matches;
}

/** A failure shows when the file is needed. */
function load(href: string): void {
  const link = document.createElement('link');
  // `modulepreload` also compiles a script.
  if (/\.js(\?|$)/.test(href) && link.relList.supports('modulepreload'))
    return document.head.append(
      Object.assign(link, { rel: 'modulepreload', href, fetchPriority: 'low' }),
    );
  // Safari has no `rel=prefetch`. The body has to be read for the cache to keep it.
  fetch(href, { priority: 'low' })
    .then((response) => response.blob())
    .catch(() => undefined);
}

function prefetch(paths: readonly string[]): void {
  if (savesData()) return;
  for (const { href } of paths.map(hostedUrl)) {
    if (!fetched.has(href)) load(href);
    fetched.add(href);
  }
}

/** Once the page is idle, the editor's scripts and the pages of the two main links to it. */
export function prefetchEditor(data: PageData, { classes, editorFiles }: Catalog): void {
  const { page, root } = data;
  const isOfClass = page.kind === 'class' && classes.some(({ name }) => name === page.name);
  // The pages come first, because after an early click nothing shows until its page is there.
  const start = (): void =>
    prefetch([
      ...(isOfClass
        ? [root + routes.edit(page.name), dataPath(data, classDataFile(page.name))]
        : []),
      root + routes.new(),
      ...editorFiles.map((path) => root + path),
      dataPath(data, DATA_FILES.form),
    ]);
  clearTimeout(timer);
  timer = setTimeout(
    // eslint-disable-next-line local/browser-support -- It is used only where it exists.
    () => ('requestIdleCallback' in window ? requestIdleCallback(start) : start()),
    DELAY_MS,
  );
}

/** The other links, such as one for each field, are too many to fetch before one is pointed at. */
export function prefetchPointedLinks(data: PageData): void {
  const pathOf = (route: string): string => hostedUrl(data.root + route).pathname;
  const editorPaths = [routes.new(), routes.edit('')].map(pathOf);
  let resting: ReturnType<typeof setTimeout> | undefined;
  const onPointed = (event: Event): void => {
    clearTimeout(resting);
    const link = linkAt(event);
    if (!(link instanceof HTMLAnchorElement) || link.origin !== location.origin) return;
    const url = hostedUrl(link.href);
    if (!editorPaths.includes(url.pathname)) return;
    // An inherited field is edited in another class than the page's.
    const edited = url.searchParams.get('class');
    const paths = [url.href, ...(edited ? [dataPath(data, classDataFile(edited))] : [])];
    resting = setTimeout(() => prefetch(paths), REST_MS);
  };
  for (const type of ['pointerover', 'focusin']) addEventListener(type, onPointed);
}
