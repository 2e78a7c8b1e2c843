import { readIssue } from '../../core/issue/read-issue.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { hasErrors, reviewProposal } from '../../core/proposal/review.ts';
import { quote } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { gitText } from '../../repository/git.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readBaseTexts } from '../../repository/read-set.ts';
import { readText } from '../../repository/read-text.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { logLine } from '../check/report.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

const UNRELATED =
  'This is not a schema submission: it has no "DID Schema Studio submission" footer.';

export function apply(bodyFile: string, options: RepoOption & { approver?: string }): ExitCode {
  const issue = readIssue(readText(bodyFile));
  const { root, set, validate } = openCheckout(options.repo);
  if (issue.kind !== 'proposal') {
    printMessage(logLine(`${bodyFile}: ${issue.kind === 'broken' ? issue.message : UNRELATED}`));
    printMessage('Nothing was written.');
    return EXIT.errors;
  }

  const review = reviewProposal(set, issue.proposal, validate, readBaseTexts(root, issue.proposal));
  for (const { severity, className, message, rule } of review.findings) {
    printMessage(
      logLine(`${severity}${className && ` in ${quote(className)}`}: ${message} [${rule}]`),
    );
  }
  if (hasErrors(review)) {
    printMessage('Nothing was written.');
    return EXIT.errors;
  }
  const approver = (options.approver ?? gitText(root, ['config', 'user.name']) ?? '').trim();
  const files = review.write(decisionBy(approver));
  // Only some files record who approved.
  if (!approver && review.write(decisionBy('?')).some(({ text }, at) => text !== files[at]?.text))
    throw new UnreadableInput(
      "The registry records who approved a term. Give --approver NAME, or set git's user.name. Nothing was written.",
    );
  writeFiles(root, files);
  for (const { path, text } of files) print(`${text === null ? 'removed' : 'wrote'} ${path}`);
  return EXIT.fine;
}
