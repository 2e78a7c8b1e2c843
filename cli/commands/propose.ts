import { fittingCount, splitAdvice, writeIssue } from '../../core/issue/write-issue.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { reviewProposal, withoutLeftOut } from '../../core/proposal/review.ts';
import { isError } from '../../core/rules/finding.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { countFindings, findingLines, logLine } from '../check/report.ts';
import { reviewFiles } from '../check/review-files.ts';
import { readTermFile, termNotes } from '../check/term-file.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

interface ProposeOptions extends RepoOption {
  rationale: string;
  family?: string;
  bump?: boolean;
  terms?: string;
  usedIn?: string;
}

export async function propose(files: string[], options: ProposeOptions): Promise<ExitCode> {
  if (files.length === 0 && options.terms === undefined)
    throw new UnreadableInput('Give class files, a batch of terms with --terms, or both.');
  if (options.usedIn !== undefined && options.terms === undefined)
    throw new UnreadableInput(
      '--used-in names the dataset for a batch of terms. Give the batch with --terms.',
    );
  const checkout = openCheckout(options.repo);
  const terms =
    options.terms === undefined
      ? undefined
      : await readTermFile(options.terms, checkout.set, options.usedIn);
  const { operations, review, findings } = reviewFiles(checkout, files, {
    family: options.family,
    bump: options.bump,
    terms,
    judge: reviewProposal,
  });
  if (terms) termNotes(terms, review).forEach(printMessage);
  const classes = classesIn({ operations });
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

  const proposal = withoutLeftOut({ operations, rationale: options.rationale }, review);
  const advice = splitAdvice(proposal, review);
  if (advice) {
    const next = proposal.operations[fittingCount(proposal, review)];
    const row = terms?.rows.find(({ operation }) => operation === next)?.row;
    printMessage(logLine(`${advice}${row ? ` The rest starts at row ${row}.` : ''}`));
    return EXIT.errors;
  }
  print(writeIssue(proposal, review).body);
  return EXIT.fine;
}
