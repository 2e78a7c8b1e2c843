import type { ReactNode } from 'react';
import { keepIndexInLinks } from '../site/index-links.ts';
import { island } from '../site/island.tsx';
import { readPageData, type PageData } from '../site/page-data.ts';
import { handleCopyButtons } from '../ui/copy.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { Tools } from './tools.tsx';

/** What every page's script does first. */
export function startPage(): PageData {
  const data = readPageData(document);
  keepIndexInLinks();
  handleCopyButtons();
  island('tools')(data, <Tools />);
  return data;
}

/** For a page whose content comes from its script. */
export function showPage(content: ReactNode): void {
  island('content')(startPage(), <WhenLoaded what="page">{content}</WhenLoaded>);
}
