import { useCallback, type ReactNode } from 'react';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { conversationOf, pullsOf, readComments } from '../github/threads.ts';
import { useSite } from '../site/site-context.ts';
import { useRefreshed } from '../ui/use-refreshed.ts';
import { Conversation } from './conversation.tsx';
import { ReplyForm } from './reply-form.tsx';

/** The conversation beside the form, for someone who is revising a submission. */
export default function RevisionComments({ issue }: { issue: number }): ReactNode {
  const { site } = useSite();
  const { loaded, refresh } = useRefreshed(
    useCallback(async () => {
      const github = connect(site);
      return readComments(github, issue, await pullsOf(github, issue));
    }, [site, issue]),
  );
  if (loaded.kind !== 'loaded') return <Pending what="comments" loaded={loaded} />;
  return (
    <>
      <Conversation issue={issue} comments={conversationOf(loaded.value)} />
      <details>
        <summary>Reply</summary>
        <ReplyForm issue={issue} comments={loaded.value.comments} onSent={refresh} />
      </details>
    </>
  );
}
