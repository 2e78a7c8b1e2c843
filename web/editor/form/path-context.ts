import { createContext, use } from 'react';
import type { JsonPath } from '../../../core/json/path.ts';

/** RJSF tells a widget only its id, from which a key with an underscore cannot be read back. */
export const PathContext = createContext<JsonPath>([]);

export function usePath(): JsonPath {
  return use(PathContext);
}
