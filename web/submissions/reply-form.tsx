import { type ReactNode, useId, useState } from 'react';
import { postComment } from '../github/comments.ts';
import { connect, type Connection } from '../github/connect.ts';
import { explainFailure } from '../github/failure.ts';
import { useLogin } from '../github/session.ts';
import { SignInDialog } from '../sign-in/account.tsx';
import { useSite } from '../site/site-context.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';

/** A button below the comment box. */
export interface ReplyAction {
  label: string;
  primary?: boolean;
  /** What to say if the box is empty. Without it, the text is optional. */
  needsText?: string;
  send: (github: Connection, text: string) => Promise<void>;
}

interface Props {
  issue: number;
  /** Offered beside "Comment". */
  decisions?: ReplyAction[];
  onSent: (action: ReplyAction) => void;
}

export function ReplyForm({ issue, decisions = [], onSent }: Props): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const id = useId();
  // Kept for the tab, so that neither a reload nor a sign-in loses it.
  const key = storageKey(site, `reply:${issue}`);
  const [text, setText] = useState(() => {
    const stored = readStored('sessionStorage', key);
    return typeof stored === 'string' ? stored : '';
  });
  const [failure, setFailure] = useState<string>();
  const [isSending, setSending] = useState(false);
  const [isSigningIn, setSigningIn] = useState(false);

  const type = (typed: string): void => {
    setText(typed);
    writeStored('sessionStorage', key, typed || undefined);
  };
  const run = async (action: ReplyAction): Promise<void> => {
    if (isSending) return;
    if (action.needsText && text.trim() === '') {
      document.getElementById(id)?.focus();
      return setFailure(action.needsText);
    }
    setSending(true);
    setFailure(undefined);
    try {
      await action.send(connect(site), text.trim());
      type('');
      onSent(action);
    } catch (error) {
      setFailure(`${explainFailure(error)} Your text is kept.`);
    }
    setSending(false);
  };
  const comment: ReplyAction = {
    label: 'Comment',
    needsText: 'Write the comment first.',
    send: (github, body) => postComment(github, issue, body),
  };

  return (
    <div className="reply">
      <label htmlFor={id}>Your comment</label>
      <textarea id={id} rows={3} value={text} onChange={({ target }) => type(target.value)} />
      {failure && (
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
              onClick={() => void run(action)}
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
      {isSigningIn && <SignInDialog onClose={() => setSigningIn(false)} />}
    </div>
  );
}
