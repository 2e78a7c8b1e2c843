import { linkAt } from '../site/index-links.ts';
import { readPageData, type PageData } from '../site/page-data.ts';
import { ReadingPlace } from './reading-place.ts';

async function fetchPage(url: URL): Promise<Document | undefined> {
  const response = await fetch(url).catch(() => undefined);
  const html = response?.ok ? await response.text().catch(() => undefined) : undefined;
  return html === undefined ? undefined : new DOMParser().parseFromString(html, 'text/html');
}

/**
 * From one class to the next only the content is swapped, so the left pane neither blinks nor
 * loses the focus. Anything unexpected, such as a newer build, is left to a full page load.
 */
export function swapClassPages(
  first: PageData,
  place: ReadingPlace,
  onSwap: (data: PageData) => void,
): void {
  const classFolder = new URL(`${first.root}class/`, location.href).href;
  let shownPath = location.pathname;
  let latest = 0;
  const setBusy = (isBusy: boolean): void => {
    document.getElementById('content')?.setAttribute('aria-busy', String(isBusy));
    document.body.classList.toggle('busy', isBusy);
  };

  /** Staying on this page cancels one that is still loading. */
  const cancel = (): void => {
    latest += 1;
    setBusy(false);
  };

  async function show(url: URL, how: 'push' | 'return'): Promise<void> {
    const requestId = (latest += 1);
    setBusy(true);
    const page = await fetchPage(url);
    if (requestId !== latest) return;
    setBusy(false);
    const [content, next] = [document, page].map((from) => from?.getElementById('content'));
    const data = page && next ? readPageData(page) : undefined;
    if (!page || !content || !next || data?.site.buildId !== first.site.buildId) {
      return how === 'push' ? location.assign(url) : location.reload();
    }
    if (how === 'push') place.leave();
    if (how === 'push') history.pushState(null, '', url.pathname + url.search);
    shownPath = url.pathname;
    document.title = page.title;
    content.replaceChildren(...next.childNodes);
    if (!place.restore()) scrollTo(0, 0);
    // Only a real jump to an anchor makes it the `:target`.
    if (how === 'push' && url.hash) location.replace(url);
    const tree = document.activeElement?.closest('[role=tree]');
    const isTreeShown =
      tree && tree.getClientRects().length > 0 && getComputedStyle(tree).visibility === 'visible';
    if (!isTreeShown) content.focus({ preventScroll: true });
    onSwap(data);
  }

  addEventListener('click', (event) => {
    const link = linkAt(event);
    const isPlain = !(
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      event.altKey
    );
    if (!link || !isPlain || link.hasAttribute('download')) return;
    const url = new URL(link.getAttribute('href') ?? '', location.href);
    // A page further down, such as a history, needs other links in its header.
    const isClassPage =
      url.href.startsWith(classFolder) &&
      /^[^/]+\/(index\.html)?([?#]|$)/.test(url.href.slice(classFolder.length));
    if (!isClassPage) return;
    // A link to the page itself would reload it, and lose the focus.
    if (url.pathname !== shownPath || !url.hash) event.preventDefault();
    if (url.pathname !== shownPath) void show(url, 'push');
    else cancel();
  });
  addEventListener('popstate', () => {
    place.leave();
    if (location.pathname !== shownPath) return void show(new URL(location.href), 'return');
    cancel();
    place.enter();
  });
}
