import type { ReactNode } from 'react';
import { island } from '../site/island.tsx';
import { readPageData, type PageData } from '../site/page-data.ts';
import { handleCopyButtons } from '../ui/copy.tsx';
import { ignoreRepeatedClicks } from '../ui/repeated-clicks.ts';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { Tools } from './tools.tsx';

/** What every page's script does first. In a browser that is too old, the page stays as its HTML has it. */
export function startPage(start: (data: PageData) => void): void {
  if (document.documentElement.classList.contains('outdated')) return;
  const data = readPageData(document);
  handleCopyButtons();
  ignoreRepeatedClicks();
  island('tools')(data, <Tools />);
  start(data);
}

/** For a page whose content comes from its script. Until that is ready, its HTML says that it is loading. */
export function showPage(content: ReactNode | ((data: PageData) => Promise<ReactNode>)): void {
  startPage((data) => {
    const show = (ready: ReactNode): void =>
      island('content')(data, <WhenLoaded what="page">{ready}</WhenLoaded>);
    if (typeof content === 'function') void content(data).then(show);
    else show(content);
  });
}
