import type { PageData } from './page-data.ts';
import { DATA_FILES } from './routes.ts';

type DataFile = keyof typeof DATA_FILES;

/**
 * The build id defeats caches. The file name stays the same, so an open page can still fetch it.
 */
export function dataPath({ root, site }: PageData, file: DataFile): string {
  return `${root}${DATA_FILES[file]}?v=${site.buildId}`;
}

export async function fetchData<T>(data: PageData, file: DataFile): Promise<T> {
  const response = await fetch(dataPath(data, file));
  if (!response.ok)
    throw new Error(`The server answered ${response.status} for ${DATA_FILES[file]}.`);
  return (await response.json()) as T;
}
