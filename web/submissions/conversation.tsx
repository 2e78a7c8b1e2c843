import { useEffect, useState, type ReactNode } from 'react';
import type { Comment } from '../../core/state/thread.ts';
import { useLogin } from '../github/session.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { commentHtml } from '../ui/markdown.ts';
import { Timestamp } from '../ui/timestamp.tsx';
import { markSeen, unseenComments } from './seen-comments.ts';
import './conversation.css';

export function Conversation({
  issue,
  comments,
}: {
  issue: number;
  comments: Comment[];
}): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  // What was new when the page opened stays marked while it is open.
  const [unseen] = useState(
    () => new Set(unseenComments(site, issue, comments, login).map(({ id }) => id)),
  );
  useEffect(() => markSeen(site, issue, comments), [site, issue, comments]);
  if (comments.length === 0) return <p className="muted">None yet.</p>;
  return (
    <ol className="conversation">
      {comments.map(({ id, login: author, at, body, url, decision, place }) => (
        <li key={url}>
          <p className="muted">
            <strong>@{author}</strong>{' '}
            <a href={url} title="View on GitHub">
              <Timestamp at={at} />
            </a>{' '}
            {place && `on ${place} `}
            {decision && (
              <Badge
                tone={
                  decision === 'approved' ? 'good' : decision === 'dismissed' ? 'plain' : 'warning'
                }
              >
                {decision}
              </Badge>
            )}{' '}
            {unseen.has(id) && author !== login && <Badge tone="info">new</Badge>}
          </p>
          <div dangerouslySetInnerHTML={{ __html: commentHtml(body) }} />
        </li>
      ))}
    </ol>
  );
}
