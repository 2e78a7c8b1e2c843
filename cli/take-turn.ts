import { quoteAll } from '../core/text/quote.ts';
import { lockFolder } from '../repository/lock.ts';
import { finishWrite, type Interrupted } from '../repository/write-files.ts';
import { printMessage } from './outcome.ts';

/**
 * For a command that reads the repository and then writes it. Others wait meanwhile, and what an
 * interrupted one has left is finished first.
 */
export async function takeTurn<T>(
  root: string,
  command: (finished: Interrupted | undefined) => T | Promise<T>,
): Promise<T> {
  const release = lockFolder(root, printMessage);
  try {
    const interrupted = finishWrite(root);
    const isFinished = interrupted?.obstacles.length === 0;
    if (isFinished) printMessage('Finished the changes of a command that was interrupted.');
    else if (interrupted)
      printMessage(
        `warning: An interrupted command made only some of its changes. The rest cannot be made, because ${quoteAll(interrupted.obstacles)} changed since. \`git status\` shows what it wrote.`,
      );
    return await command(isFinished ? interrupted : undefined);
  } finally {
    release();
  }
}
