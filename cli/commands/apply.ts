import { readIssue } from '../../core/issue/read-issue.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import { hasErrors, reviewProposal } from '../../core/proposal/review.ts';
import { quote } from '../../core/text/quote.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readBaseTexts } from '../../repository/read-set.ts';
import { readText } from '../../repository/read-text.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { logLine } from '../check/report.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

const UNRELATED =
  'This is not a schema submission: it has no "DID Schema Studio submission" footer.';

export function apply(bodyFile: string, options: RepoOption): ExitCode {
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
  const files = review.write(decisionBy(''));
  writeFiles(root, files);
  for (const { path, text } of files) print(`${text === null ? 'removed' : 'wrote'} ${path}`);
  return EXIT.fine;
}
