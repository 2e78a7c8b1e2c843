import type { PageData } from './page-data.ts';

/** The build id defeats caches. The file name stays the same, so an open page can still fetch it. */
export function dataPath({ root, site }: PageData, file: string): string {
  return `${root}${file}?v=${site.buildId}`;
}

export async function fetchData<T>(data: PageData, file: string): Promise<T> {
  const response = await fetch(dataPath(data, file));
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  return (await response.json()) as T;
}
