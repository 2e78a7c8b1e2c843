import { errorMessage } from '../core/text/wording.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';

export const EXIT = { fine: 0, errors: 1, unusable: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The options that every command takes. */
export interface RepoOption {
  repo: string;
}

/** Results go to standard output. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Messages go to standard error. */
export function printMessage(message: string): void {
  process.stderr.write(`${message}\n`);
}

/** Turns input that cannot be read into its message and exit code. */
export async function exitCodeOf(command: () => ExitCode | Promise<ExitCode>): Promise<ExitCode> {
  try {
    return await command();
  } catch (error) {
    // git tells of a full disk only in words.
    const isDiskFull = /no space left on device|quota exceeded/i.test(errorMessage(error));
    if (!(error instanceof UnreadableInput) && !isDiskFull) throw error;
    printMessage(`${isDiskFull ? 'The disk is full. ' : ''}${errorMessage(error)}`);
    return EXIT.unusable;
  }
}
