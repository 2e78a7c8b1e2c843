import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { count } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { jsonOutput, logLine } from '../check/report.ts';
import { diagnose } from '../doctor/diagnose.ts';
import type { CheckResult } from '../doctor/check-result.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

const MARGIN = 9;

function lines({ status, area, message, fix }: CheckResult): string[] {
  const first = `${status.padEnd(MARGIN)}${area}: ${message}`;
  return fix ? [first, `${' '.repeat(MARGIN)}Fix: ${fix}`] : [first];
}

export async function doctor(options: RepoOption & { json?: boolean }): Promise<ExitCode> {
  if (!existsSync(join(options.repo, '/'))) {
    throw new UnreadableInput(
      `There is no folder ${options.repo}. Point --repo at the repository.`,
    );
  }
  const checks = await diagnose(options.repo, process.env);
  const amount = (status: CheckResult['status']): number =>
    checks.filter((check) => check.status === status).length;
  if (options.json) {
    print(jsonOutput({ checks }));
  } else {
    checks.flatMap(lines).map(logLine).forEach(print);
    printMessage(`${count(amount('error'), 'error')}, ${count(amount('warning'), 'warning')}.`);
  }
  return amount('error') > 0 ? EXIT.errors : EXIT.fine;
}
