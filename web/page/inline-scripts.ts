/** These are written into the page as text, so each must stand alone, with no imports. */

/** Runs before the first paint, and works when every script file is gone. */
export function beforePaint(themeKey: string, buildId: string): void {
  const html = document.documentElement;
  html.classList.add('scripted');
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
