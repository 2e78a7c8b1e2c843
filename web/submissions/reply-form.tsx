import { useId, useState, type ReactNode } from 'react';
import type { Comment } from '../../core/state/thread.ts';
import { useLogin } from '../github/session.ts';
import { SignInDialog } from '../sign-in/account.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useReply, type ReplyAction } from './use-reply.ts';

interface Props {
  issue: number;
  comments: readonly Comment[];
  /** Offered beside "Comment". */
  decisions?: ReplyAction[];
  /** Also after a failure, which may have written something. */
  onSent: () => void;
}

export function ReplyForm({ issue, comments, decisions = [], onSent }: Props): ReactNode {
  const login = useLogin();
  const id = useId();
  const { text, failure, isSending, type, fail, send } = useReply(issue, comments);
  const [isSigningIn, setSigningIn] = useState(false);
  const [asked, setAsked] = useState<ReplyAction>();

  const run = (action: ReplyAction): void => {
    setAsked(undefined);
    void send(action).then(onSent);
  };
  const choose = (action: ReplyAction): void => {
    if (action.needsText && text.trim() === '') {
      document.getElementById(id)?.focus();
      fail(action.needsText);
    } else if (action.question) setAsked(action);
    else run(action);
  };
  const comment: ReplyAction = {
    label: 'Comment',
    needsText: 'Write the comment first.',
    steps: (body, post) => [post(body)],
  };

  return (
    <div className="reply">
      <label htmlFor={id}>Your comment</label>
      <textarea id={id} rows={3} value={text} onChange={({ target }) => type(target.value)} />
      {failure && !isSending && (
        <Notice tone="error">
          <p>
            <Prose text={failure} />
          </p>
        </Notice>
      )}
      <div className="actions">
        {login ? (
          [comment, ...decisions].map((action) => (
            <button
              key={action.label}
              type="button"
              className={action.primary ? 'primary' : undefined}
              aria-disabled={isSending}
              onClick={() => choose(action)}
            >
              {action.label}
            </button>
          ))
        ) : (
          <button type="button" onClick={() => setSigningIn(true)}>
            Sign in to comment
          </button>
        )}
      </div>
      {asked && (
        <Dialog title={`${asked.label} all the same?`} onClose={() => setAsked(undefined)}>
          <p>
            <Prose text={asked.question ?? ''} />
          </p>
          <div className="actions">
            <button type="button" className="primary" onClick={() => run(asked)}>
              {asked.label} it
            </button>
            <button type="button" data-autofocus onClick={() => setAsked(undefined)}>
              Not yet
            </button>
          </div>
        </Dialog>
      )}
      {isSigningIn && <SignInDialog onClose={() => setSigningIn(false)} />}
    </div>
  );
}
