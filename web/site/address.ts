/** Keeps a page's filters in its address, so that Back, a reload and a shared link all have them. */
export function replaceQuery(values: Record<string, string>): void {
  const url = new URL(location.href);
  for (const [key, value] of Object.entries(values)) {
    if (value) url.searchParams.set(key, value);
    else url.searchParams.delete(key);
  }
  replaceAddress(url);
}

export function replaceAddress(url: URL | string): void {
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // Safari refuses after many calls in a few seconds. The next one catches up.
  }
}

export function queryValue(key: string): string {
  return new URLSearchParams(location.search).get(key) ?? '';
}
