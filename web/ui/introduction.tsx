import type { ReactNode } from 'react';
import { useSite } from '../site/site-context.ts';
import { documentHtml } from './markdown.ts';

export function Introduction({ markdown }: { markdown: string | undefined }): ReactNode {
  const { root } = useSite();
  if (!markdown?.trim()) return null;
  return (
    <div
      className="introduction"
      dangerouslySetInnerHTML={{ __html: documentHtml(markdown, root) }}
    />
  );
}
