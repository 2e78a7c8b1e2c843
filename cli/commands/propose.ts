import { MAX_BODY_LENGTH, writeIssue } from '../../core/issue/write-issue.ts';
import { reviewProposal } from '../../core/proposal/review.ts';
import { isError } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { countFindings, findingLines } from '../check/report.ts';
import { reviewFiles } from '../check/review-files.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

export function propose(
  files: string[],
  options: RepoOption & { rationale: string; family?: string },
): ExitCode {
  const checkout = openCheckout(options.repo);
  const { classes, review, findings } = reviewFiles(checkout, files, {
    family: options.family,
    judge: reviewProposal,
  });
  if (
    options.family !== undefined &&
    classes.length > 0 &&
    classes.every(({ base }) => base !== null)
  ) {
    printMessage(
      'note: --family places new classes only. To move a class, move its file and propose that.',
    );
  }
  // A tier changed in place needs no moving by hand: applying the proposal moves the file.
  const shown = findings.filter(({ rule }) => rule !== 'file-tier');
  findingLines(shown).forEach(printMessage);
  if (shown.some(isError)) {
    printMessage(`Nothing to propose: ${countFindings(shown)}.`);
    return EXIT.errors;
  }

  const proposal = { operations: classes, rationale: options.rationale };
  const { body } = writeIssue(proposal, review);
  if (body.length > MAX_BODY_LENGTH) {
    printMessage(
      `The body has ${count(body.length, 'character')} even when compact, and an issue holds ${count(MAX_BODY_LENGTH, 'character')}. Propose fewer classes at once, or open a pull request.`,
    );
    return EXIT.errors;
  }
  print(body);
  return EXIT.fine;
}
