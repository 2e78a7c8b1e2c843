import { MAX_BODY_LENGTH, writeIssue } from '../../core/issue/write-issue.ts';
import type { ProposedClass } from '../../core/review/proposal.ts';
import { isError } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { gitText } from '../../repository/git.ts';
import { openCheckout, type Checkout } from '../../repository/open-checkout.ts';
import { findingLines, countFindings } from '../check/report.ts';
import { reviewFiles } from '../check/review-files.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

/** Where git converts line ends, a working file's bytes are not those of its blob. */
function withStoredBase({ root, set }: Checkout, proposed: ProposedClass): ProposedClass {
  const file = set.classFiles.find(({ blobId }) => blobId === proposed.base);
  const stored = file?.text.includes('\r\n') && gitText(root, ['hash-object', '--', file.path]);
  return stored ? { ...proposed, base: stored } : proposed;
}

export function propose(
  files: string[],
  options: RepoOption & { rationale: string; family?: string },
): ExitCode {
  const checkout = openCheckout(options.repo);
  const { classes, review, findings } = reviewFiles(checkout, files, { family: options.family });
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

  const proposal = {
    classes: classes.map((one) => withStoredBase(checkout, one)),
    rationale: options.rationale,
  };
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
