import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import type { PageData } from './page-data.ts';
import { SiteContext } from './site-context.ts';

/** Puts a live component into the pre-rendered page. Calling the result again updates it. */
export function island(id: string): (data: PageData, content: ReactNode) => void {
  const element = document.getElementById(id);
  const root = element && createRoot(element);
  return (data, content) => root?.render(<SiteContext value={data}>{content}</SiteContext>);
}
