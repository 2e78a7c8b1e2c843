import { parsedValue } from '../../core/json/parse.ts';
import type { Json } from '../../core/json/value.ts';
import type { PageData } from './page-data.ts';
import { routes } from './routes.ts';

/** Meta files are fetched separately, since a registry can be larger than all classes together. */
export async function fetchMetaFile(
  { root, site }: PageData,
  name: string,
): Promise<Json | undefined> {
  const response = await fetch(`${root}${routes.classFile(name)}?v=${site.buildId}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${name}.json.`);
  return parsedValue(await response.text());
}
