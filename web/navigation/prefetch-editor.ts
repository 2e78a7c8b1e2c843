import type { Catalog } from '../site/catalog.ts';
import { hostedUrl } from '../site/index-links.ts';
import { dataPath } from '../site/load-data.ts';
import type { PageData } from '../site/page-data.ts';
import { DATA_FILES, classDataFile, routes } from '../site/routes.ts';

/** Someone who only passes through a page should not pay for the editor. */
const DELAY_MS = 500;

const fetched = new Set<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean } };
  return connection?.saveData === true || matchMedia('(prefers-reduced-data: reduce)').matches;
}

/** A failure shows when the file is needed. */
function load(href: string): void {
  const link = document.createElement('link');
  // This way a script is compiled too.
  if (/\.js(\?|$)/.test(href) && link.relList.supports('modulepreload'))
    return document.head.append(
      Object.assign(link, { rel: 'modulepreload', href, fetchPriority: 'low' }),
    );
  // Safari has no `rel=prefetch`. The body has to be read for the cache to keep it.
  fetch(href, { priority: 'low' })
    .then((response) => response.blob())
    .catch(() => undefined);
}

/** Puts what the form needs into the browser's cache. */
export function prefetchEditor(data: PageData, { classes, editorFiles }: Catalog): void {
  const { page, root } = data;
  const name =
    page.kind === 'class' && classes.some((one) => one.name === page.name) ? page.name : undefined;
  const paths = [
    ...editorFiles.map((path) => root + path),
    dataPath(data, DATA_FILES.form),
    ...(name
      ? [root + routes.edit(name), dataPath(data, classDataFile(name))]
      : [root + routes.new()]),
  ];
  const prefetch = (): void => {
    for (const { href } of paths.map(hostedUrl).filter(({ href }) => !fetched.has(href))) {
      fetched.add(href);
      load(href);
    }
  };
  clearTimeout(timer);
  if (!savesData())
    timer = setTimeout(
      // eslint-disable-next-line local/browser-support -- It is used only where it exists.
      () => ('requestIdleCallback' in window ? requestIdleCallback(prefetch) : prefetch()),
      DELAY_MS,
    );
}
