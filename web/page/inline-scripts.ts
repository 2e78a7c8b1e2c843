/** These are written into the page as text, so each must stand alone, with no imports. */

/** Runs before the first paint, and works when every script file is gone. */
export function beforePaint(themeKey: string, buildId: string): void {
  const html = document.documentElement;
  try {
    // Each of these fails in a browser that is older than those in `scripts/browsers.js`.
    [new RegExp('(?<=a)')].toSorted();
    html.querySelector(':has(a)');
    html.classList.add('scripted');
  } catch {
    html.classList.add('outdated');
  }
  try {
    html.dataset.theme = JSON.parse(localStorage.getItem(themeKey) ?? '""') as string;
  } catch {
    // With storage blocked, the system's theme holds.
  }
  // Reload only if the server has a newer build. This keeps an offline page, and cannot loop.
  const reloadIfOutdated = (): void => {
    fetch(location.href, { cache: 'reload' })
      .then(async (response) => {
        if (!response.ok || (await response.text()).includes(buildId)) return;
        // This event lets the editor save its draft first, or cancel the reload if it cannot.
        if (dispatchEvent(new Event('beforeunload', { cancelable: true }))) location.reload();
      })
      .catch(() => undefined);
  };
  addEventListener('vite:preloadError', reloadIfOutdated);
  addEventListener(
    'error',
    (event) => event.target instanceof HTMLScriptElement && reloadIfOutdated(),
    true,
  );
}

/** A host with no folder index is entered through an `index.html`, so a link gets that as it is followed. */
export function keepIndexInLinks(): void {
  if (!location.pathname.endsWith('/index.html')) return;
  const respell = ({ target }: Event): void => {
    const link = target instanceof Element ? target.closest('a[href]') : null;
    const href = link?.getAttribute('href') ?? '#';
    if (/^(#|\w+:)/.test(href)) return;
    const url = new URL(href, location.href);
    if (url.pathname.endsWith('/')) url.pathname += 'index.html';
    link?.setAttribute('href', url.href);
  };
  for (const type of ['click', 'auxclick', 'contextmenu', 'dragstart'])
    addEventListener(type, respell, true);
}

/** On the home page, so that a link of the form `#/name` does not wait for the scripts. */
export function followSharedLink(...known: string[]): void {
  const follow = (): void => {
    const name = /^#\/([^/?]+)/.exec(location.hash)?.[1];
    if (!name || !known.some((other) => encodeURIComponent(other) === name)) return;
    const index = location.pathname.endsWith('/index.html') ? 'index.html' : '';
    // Stop loading this page, which would compete with the class page for bandwidth.
    stop();
    location.replace(`class/${name}/${index}`);
  };
  follow();
  addEventListener('hashchange', follow);
}

/** Asks for the classes that the editor's address names, without waiting for its scripts. */
export function preloadClasses(pattern: string): void {
  const query = new URLSearchParams(location.search);
  for (const name of ['class', 'copy', 'superclass'].flatMap(
    (key) => query.get(key)?.split(',') ?? [],
  )) {
    const href = pattern.replace('NAME', encodeURIComponent(name));
    if (name)
      document.head.append(
        Object.assign(document.createElement('link'), {
          rel: 'preload',
          as: 'fetch',
          crossOrigin: 'anonymous',
          href,
        }),
      );
  }
}

/** The 404 page is served at any depth, so it hands an unknown class to the home page. */
export function leaveNotFound(): void {
  const [, root, name] = /^(.*?\/)class\/([^/]+)\/?(?:index\.html)?$/.exec(location.pathname) ?? [];
  if (root && name) location.replace(`${location.origin}${root}?missing=${name}`);
}

export function asScript<Args extends string[]>(
  run: (...args: Args) => void,
  ...args: Args
): string {
  return `(${run.toString()})(...${inlineJson(args)})`;
}

/** JSON that cannot end the script element that holds it. */
export function inlineJson(value: unknown): string {
  return JSON.stringify(value).replace(/</g, '\\u003c');
}

/** At the address of a class that was renamed. */
export function leadToClass(name: string): void {
  const index = location.pathname.endsWith('/index.html') ? 'index.html' : '';
  location.replace(`../${encodeURIComponent(name)}/${index}${location.hash}`);
}
