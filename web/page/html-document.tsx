import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Site } from '../site/page-data.ts';
import siteStyles from '../styles/site.css?inline';
import { securityPolicy } from './security-policy.ts';

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#0b6b74"/><path d="M5 4v8h6M5 8h4" fill="none" stroke="#fff" stroke-width="2"/></svg>',
)}`;

interface DocumentProps {
  site: Site;
  title: string;
  script: string;
  /** Beyond those of every page. */
  ownStyles?: string;
  icon?: string;
  head?: ReactNode;
  body: ReactNode;
}

/** The styles are inline, so that a class shows after one round trip. */
export function htmlDocument({
  site,
  title,
  script,
  ownStyles = '',
  icon = ICON,
  head,
  body,
}: DocumentProps): string {
  const styles = siteStyles + ownStyles;
  return `<!doctype html>${renderToStaticMarkup(
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta
          httpEquiv="Content-Security-Policy"
          content={securityPolicy(site, { script, style: styles })}
        />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="referrer" content="no-referrer" />
        <title>{title}</title>
        <link rel="icon" href={icon} />
        <style dangerouslySetInnerHTML={{ __html: styles }} />
        <script dangerouslySetInnerHTML={{ __html: script }} />
        {head}
      </head>
      <body>{body}</body>
    </html>,
  )}`;
}
