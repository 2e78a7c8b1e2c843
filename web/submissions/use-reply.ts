/** @file Sends a reply. All is kept for the tab, since a reload or an expired sign-in draws the form anew. */
import { useRef, useState } from 'react';
import { listComments, postComment, type Comment } from '../github/comments.ts';
import { connect, type Connection } from '../github/connect.ts';
import type { Post } from '../github/decisions.ts';
import { explainFailure, statusOf } from '../github/failure.ts';
import { useLogin } from '../github/session.ts';
import { useSite } from '../site/site-context.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';

/** A button below the comment box. */
export interface ReplyAction {
  label: string;
  primary?: boolean;
  /** What to say if the box is empty. Without it, the text is optional. */
  needsText?: string;
  /** What to confirm first. */
  question?: string;
  send: (github: Connection, text: string, post: Post) => Promise<void>;
}

interface Failure {
  message: string;
  /** The last comment before an attempt that may have posted one. */
  after?: number;
}

interface Reply {
  text: string;
  failure: string | undefined;
  isSending: boolean;
  type: (text: string) => void;
  fail: (message: string) => void;
  /** Resolves to whether it was sent. */
  send: (action: ReplyAction) => Promise<boolean>;
}

export function useReply(issue: number, comments: readonly Comment[]): Reply {
  const { site } = useSite();
  const login = useLogin();
  const [textKey, failureKey] = [
    storageKey(site, `reply:${issue}`),
    storageKey(site, `reply-failure:${issue}`),
  ];
  const [text, setText] = useState(() => {
    const stored = readStored('sessionStorage', textKey);
    return typeof stored === 'string' ? stored : '';
  });
  const [failure, setFailure] = useState(
    () => readStored('sessionStorage', failureKey) as Failure | undefined,
  );
  const [isSending, setSending] = useState(false);
  const latest = useRef(text);
  const type = (typed: string): void => {
    setText((latest.current = typed));
    writeStored('sessionStorage', textKey, typed || undefined);
  };
  const keep = (next: Failure | undefined): void => {
    setFailure(next);
    writeStored('sessionStorage', failureKey, next);
  };

  const send = async (action: ReplyAction): Promise<boolean> => {
    if (isSending) return false;
    const github = connect(site);
    const onIssue = comments.filter(({ url }) => url.includes('#issuecomment-'));
    const after = failure?.after ?? Math.max(0, ...onIssue.map(({ id }) => id));
    let step = 'before' as 'before' | 'posting' | 'posted';
    const post: Post = async (body) => {
      const earlier = failure?.after === undefined ? [] : await listComments(github, issue);
      step = 'posting';
      if (!earlier.some((one) => one.id > after && one.author === login && one.body === body))
        await postComment(github, issue, body);
      step = 'posted';
    };
    setSending(true);
    try {
      await action.send(github, text.trim(), post);
      // What was typed meanwhile has not been sent.
      type(
        latest.current.startsWith(text)
          ? latest.current.slice(text.length).trimStart()
          : latest.current,
      );
      keep(undefined);
      return true;
    } catch (error) {
      const isUnsure = step === 'posting' && (statusOf(error) ?? 500) >= 500;
      const again = `Choose ${action.label} again. Your comment is not posted twice.`;
      const cause = explainFailure(error);
      if (step === 'posted')
        keep({ after, message: `Your comment is posted, but the rest failed. ${cause} ${again}` });
      else if (isUnsure) keep({ after, message: `This may not have been sent. ${cause} ${again}` });
      else keep({ after: failure?.after, message: `Not sent. ${cause} Your text is kept.` });
      return false;
    } finally {
      setSending(false);
    }
  };
  return {
    text,
    failure: failure?.message,
    isSending,
    type,
    send,
    fail: (message) => setFailure({ ...failure, message }),
  };
}
