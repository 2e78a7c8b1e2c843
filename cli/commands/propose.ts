import {
  withPatchesIfLong,
  countPerIssue,
  splitAdvice,
  splitSentence,
  writeIssue,
} from '../../core/issue/write-issue.ts';
import { classesIn } from '../../core/proposal/class/operation.ts';
import { tooMany } from '../../core/proposal/proposal.ts';
import { reviewProposal, withoutLeftOut } from '../../core/proposal/review.ts';
import { isRegistered } from '../../core/proposal/term/judge.ts';
import { MOST_TERMS } from '../../core/proposal/term/operation.ts';
import { isError } from '../../core/rules/finding.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { givenRefactorings, type RefactoringOptions } from '../check/given-refactorings.ts';
import { countFindings, findingLines, logLine } from '../check/report.ts';
import { reviewEdits } from '../check/review-edits.ts';
import { reviewFiles, type FileReview } from '../check/review-files.ts';
import {
  readTermFile,
  refuseStrayColumns,
  termNotes,
  type TermFile,
  type TermOptions,
} from '../check/term-file.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

interface ProposeOptions extends RepoOption, TermOptions, RefactoringOptions {
  rationale: string;
  base?: string;
  family?: string;
  bump?: boolean;
  terms?: string;
}

type Reviewed = Omit<FileReview, 'oldFindings'>;

/** Prints the findings, and says whether the proposal can go on. */
function reportFindings({ findings }: Reviewed): boolean {
  // A tier changed in place needs no moving by hand: applying the proposal moves the file.
  const shown = findings.filter(({ rule }) => rule !== 'file-tier');
  findingLines(shown).forEach(printMessage);
  if (shown.some(isError)) printMessage(`Nothing to propose: ${countFindings(shown)}.`);
  return !shown.some(isError);
}

function printIssue(
  { operations, review }: Reviewed,
  rationale: string,
  terms?: TermFile,
): ExitCode {
  const proposal = withPatchesIfLong(withoutLeftOut({ operations, rationale }, review), review);
  const advice = splitAdvice(proposal, review);
  if (advice) {
    const next = proposal.operations[countPerIssue(proposal, review)];
    const row = terms?.rows.find(({ operation }) => operation === next)?.row;
    printMessage(logLine(`${advice}${row ? ` The rest starts at row ${row}.` : ''}`));
    return EXIT.errors;
  }
  print(writeIssue(proposal, review).body);
  return EXIT.fine;
}

function proposeEdits(base: string, options: ProposeOptions): ExitCode {
  const edits = reviewEdits(openCheckout(options.repo), base, options);
  if (typeof edits === 'string') {
    printMessage(`${edits} Split them into several proposals.`);
    return EXIT.errors;
  }
  const isValid = reportFindings(edits);
  // A body that lacked part of the edits would look whole, so none is printed.
  if (edits.notCarried.length > 0) {
    printMessage('A proposal cannot carry these, so none is printed:');
    for (const { what } of edits.notCarried) printMessage(logLine(`  ${what}`));
    printMessage('Undo them, or ask a maintainer to make them in a pull request.');
    return EXIT.errors;
  }
  if (!isValid) return EXIT.errors;
  if (edits.operations.length > 0) return printIssue(edits, options.rationale);
  printMessage(
    logLine(`Nothing to propose: no class, term, binding or prefix differs from ${base}.`),
  );
  return EXIT.errors;
}

/** Where to split a batch that no issue can take. A review of thousands of terms would take minutes. */
function batchAdvice({ rows }: TermFile, { registry, format }: SchemaSet): string | undefined {
  if (!registry || rows.length <= MOST_TERMS) return undefined;
  const kept = rows.filter(({ operation }) => !isRegistered(operation, registry, format.prefixes));
  const cause = tooMany(kept.map(({ operation }) => operation));
  const [last, next] = kept.slice(MOST_TERMS - 1);
  return (
    cause &&
    last &&
    next &&
    `${splitSentence(cause, MOST_TERMS, last.operation.term.name)} The rest starts at row ${next.row}.`
  );
}

async function proposeFiles(files: string[], options: ProposeOptions): Promise<ExitCode> {
  const checkout = openCheckout(options.repo);
  const terms =
    options.terms === undefined
      ? undefined
      : await readTermFile(options.terms, checkout.set, options);
  const advice = terms && batchAdvice(terms, checkout.set);
  if (advice) {
    printMessage(logLine(advice));
    return EXIT.errors;
  }
  const reviewed = reviewFiles(checkout, files, {
    family: options.family,
    bump: options.bump,
    terms,
    refactorings: givenRefactorings(options),
    judge: reviewProposal,
  });
  if (terms) termNotes(terms, reviewed.review).forEach(printMessage);
  const classes = classesIn(reviewed);
  if (
    options.family !== undefined &&
    classes.length > 0 &&
    classes.every(({ base }) => base !== null)
  ) {
    printMessage(
      'note: --family places new classes only. To move a class, move its file and propose that.',
    );
  }
  return reportFindings(reviewed) ? printIssue(reviewed, options.rationale, terms) : EXIT.errors;
}

export async function propose(files: string[], options: ProposeOptions): Promise<ExitCode> {
  const { base, terms, family, usedIn } = options;
  refuseStrayColumns(options);
  const hasRefactorings = givenRefactorings(options).length > 0;
  if (base !== undefined) {
    if (files.length > 0 || terms !== undefined || family !== undefined || hasRefactorings)
      throw new UnreadableInput(
        '--base takes everything from the working tree, so it goes without class files, --terms, --family, --rename, --retire and --remove.',
      );
    return proposeEdits(base, options);
  }
  if (files.length === 0 && terms === undefined && !hasRefactorings)
    throw new UnreadableInput(
      'Give class files, a batch of terms with --terms, or both. Or use --rename, --retire or --remove, or propose your edits with --base.',
    );
  if (usedIn !== undefined && terms === undefined)
    throw new UnreadableInput(
      '--used-in names the dataset for a batch of terms. Give the batch with --terms.',
    );
  return proposeFiles(files, options);
}
