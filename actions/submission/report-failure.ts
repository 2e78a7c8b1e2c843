import { errorMessage } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { postNotice } from './apply.ts';
import type { Context } from './context.ts';
import { GitHubError } from './github/github-error.ts';
import type { Outcome } from './outcome.ts';
import { failureText, type Task } from './text/notices.ts';

function causeAndFix(error: unknown): string {
  const message = errorMessage(error).slice(0, 2000);
  if (error instanceof GitHubError) return message;
  return error instanceof UnreadableInput
    ? `${message} A maintainer has to fix this in the repository.`
    : `DID Schema Studio hit an internal error: ${message}. Please report it.`;
}

/** Tells the issue or pull request what went wrong, as far as GitHub still takes comments. Once for each `subject`. */
export async function reportFailure(
  { github, runUrl }: Context,
  number: number,
  error: unknown,
  task: Task,
  subject?: string,
): Promise<Outcome> {
  const message = causeAndFix(error);
  try {
    await postNotice(github, number, { text: failureText(task, message, runUrl), subject });
    return { kind: 'failed', message };
  } catch {
    return { kind: 'failed', message: `${message} No comment could be left about this.` };
  }
}
