import MarkdownIt from 'markdown-it';
import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { listComments, listReviews, type Comment, type Pull } from '../github/progress.ts';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Timestamp } from '../ui/timestamp.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

// HTML stays text. Images and aligned tables would only trip the CSP, and headings the page's outline.
const markdown = new MarkdownIt({ html: false, breaks: true, linkify: true }).disable([
  'image',
  'table',
  'heading',
  'lheading',
]);
markdown.validateLink = (url) => /^https?:\/\//i.test(url);

function withoutMarker(body: string): string {
  return body.replace(/\s*<!-- did-studio:[^>]*-->$/, '');
}

async function loadConversation(
  site: Site,
  issue: number,
  pull: Pull | undefined,
): Promise<Comment[]> {
  const github = connect(site);
  const onPull = pull ? [listComments(github, pull.number), listReviews(github, pull)] : [];
  const comments = (await Promise.all([listComments(github, issue), ...onPull])).flat();
  return comments
    .filter(({ at, body, decision }) => at && (body || decision))
    .sort((a, b) => a.at.localeCompare(b.at));
}

export function Conversation({
  issue,
  pull,
}: {
  issue: number;
  pull: Pull | undefined;
}): ReactNode {
  const { site } = useSite();
  const loaded = useLoaded(
    useCallback(() => loadConversation(site, issue, pull), [site, issue, pull]),
  );
  if (loaded.kind !== 'loaded') return <Pending what="comments" loaded={loaded} />;
  if (loaded.value.length === 0) return <p className="muted">None yet.</p>;
  return (
    <ol className="conversation">
      {loaded.value.map(({ author, at, body, decision }, index) => (
        <li key={index}>
          <p className="muted">
            <strong>@{author}</strong> <Timestamp at={at} />{' '}
            {decision && (
              <Badge tone={decision === 'approved' ? 'good' : 'warning'}>{decision}</Badge>
            )}
          </p>
          <div dangerouslySetInnerHTML={{ __html: markdown.render(withoutMarker(body)) }} />
        </li>
      ))}
    </ol>
  );
}
