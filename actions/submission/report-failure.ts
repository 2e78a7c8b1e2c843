import { errorMessage } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import type { GitHub } from './github/client.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { postNotice } from './post-notice.ts';
import { failureText, type Task } from './text/notices.ts';

function causeAndFix(error: unknown): string {
  const message = errorMessage(error).slice(0, 2000);
  if (error instanceof GitHubError) return message;
  return error instanceof UnreadableInput
    ? `${message} A maintainer has to fix this in the repository.`
    : `DID Schema Studio hit an internal error: ${message}. Please report it.`;
}

/** Tells the issue or pull request what went wrong, as far as GitHub still takes comments. */
export async function reportFailure(
  github: GitHub,
  number: number,
  error: unknown,
  task: Task,
  eventId: string,
): Promise<Outcome> {
  const message = causeAndFix(error);
  try {
    await postNotice(github, number, failureText(task, message), eventId);
    return { kind: 'failed', message };
  } catch {
    return { kind: 'failed', message: `${message} No comment could be left about this.` };
  }
}
