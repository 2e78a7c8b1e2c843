/** @file Sends a reply. Its text is kept for the tab, since a reload or an expired sign-in draws the form anew. */
import { useRef, useState } from 'react';
import type { Comment } from '../../core/state/thread.ts';
import { useLogin } from '../github/session.ts';
import { listComments, postComment } from '../github/threads.ts';
import { useSite } from '../site/site-context.ts';
import { readStored, storageKey, writeStored } from '../site/storage.ts';
import { type WriteStep, useWrites } from './use-writes.ts';

/** A button below the comment box. */
export interface ReplyAction {
  label: string;
  primary?: boolean;
  /** What to say if the box is empty. Without it, the text is optional. */
  needsText?: string;
  /** What to confirm first. */
  question?: string;
  /** `post` gives the step that posts a comment, unless an earlier attempt has. */
  steps: (text: string, post: (body: string) => WriteStep) => WriteStep[];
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

/** `comments` are the issue's own. */
export function useReply(issue: number, comments: readonly Comment[]): Reply {
  const { site } = useSite();
  const login = useLogin();
  const { failure, isBusy, setFailure, write } = useWrites(`reply-failure:${issue}`);
  const [textKey, afterKey] = [
    storageKey(site, `reply:${issue}`),
    storageKey(site, `reply-after:${issue}`),
  ];
  const [text, setText] = useState(() => {
    const stored = readStored('sessionStorage', textKey);
    return typeof stored === 'string' ? stored : '';
  });
  const latest = useRef(text);
  const type = (next: string): void => {
    setText((latest.current = next));
    writeStored('sessionStorage', textKey, next || undefined);
  };

  const send = async (action: ReplyAction): Promise<boolean> => {
    // The last comment before the first attempt. Any later one with this text is that attempt's.
    const isRetry = failure?.mayBeWritten === true;
    if (!isRetry) writeStored('sessionStorage', afterKey, comments.at(-1)?.id ?? 0);
    const after = Number(readStored('sessionStorage', afterKey) ?? 0);
    const post = (body: string): WriteStep => ({
      done: 'Your comment is posted',
      async run(github) {
        const earlier = isRetry ? await listComments(github, issue) : [];
        const isPosted = earlier.some(
          (comment) => comment.id > after && comment.login === login && comment.body === body,
        );
        if (!isPosted) await postComment(github, issue, body);
      },
    });
    if (!(await write(action.label, action.steps(text.trim(), post)))) return false;
    // What was typed meanwhile has not been sent.
    type(
      latest.current.startsWith(text)
        ? latest.current.slice(text.length).trimStart()
        : latest.current,
    );
    return true;
  };

  const fail = (message: string): void =>
    setFailure({ message, mayBeWritten: failure?.mayBeWritten === true });
  return { text, failure: failure?.message, isSending: isBusy, type, send, fail };
}
