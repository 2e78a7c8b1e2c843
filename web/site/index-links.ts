/** A host with no folder index, such as a WebDAV share, is entered through an `index.html`. */
function spellsOutIndex(): boolean {
  return location.pathname.endsWith('/index.html');
}

/** The address of a page of this site, in the spelling that works on this host. */
export function hostedUrl(href: string): URL {
  const url = new URL(href, location.href);
  if (spellsOutIndex() && url.pathname.endsWith('/')) url.pathname += 'index.html';
  return url;
}

export function linkAt(event: Event): HTMLAnchorElement | SVGAElement | null {
  return event.target instanceof Element ? event.target.closest('a[href]') : null;
}

/** As a click on a link would, so that whatever watches links sees it. */
export function followLink(href: string): void {
  const link = Object.assign(document.createElement('a'), { href: hostedUrl(href).href });
  document.body.append(link);
  link.click();
  link.remove();
}
