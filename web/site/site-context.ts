import { createContext, use } from 'react';
import type { PageData } from './page-data.ts';

export const SiteContext = createContext<PageData | undefined>(undefined);

export function useSite(): PageData {
  const data = use(SiteContext);
  if (!data) throw new Error('This component needs a SiteContext around it.');
  return data;
}
