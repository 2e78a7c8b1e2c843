import { fixChanges } from '../../core/proposal/class/file-changes.ts';
import { checkProposal } from '../../core/proposal/review.ts';
import { unreadableIndexFindings } from '../../core/rules/check-index.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { isError } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import { openCheckout, type Checkout } from '../../repository/open-checkout.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { locate, setFileOf, type LocatedFinding } from '../check/locate.ts';
import { annotations, countFindings, findingLines, findingsJson } from '../check/report.ts';
import { reviewFiles } from '../check/review-files.ts';
import { checkSinceBase } from '../check/since-base.ts';
import { readTermFile, termNotes, type TermFile } from '../check/term-file.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

interface CheckOptions extends RepoOption {
  json?: boolean;
  fix?: boolean;
  base?: string;
  terms?: string;
}

function fix({ root, set }: Checkout): void {
  if (set.index && unreadableIndexFindings(set).length > 0)
    printMessage(`Left ${set.index.path} alone: it cannot be read.`);
  const changes = fixChanges(set);
  writeFiles(root, changes);
  for (const { path } of changes) printMessage(`Updated ${path}.`);
}

function findingsOf(
  checkout: Checkout,
  files: string[],
  terms: TermFile | undefined,
  base: string | undefined,
): LocatedFinding[] {
  if (files.length > 0 || terms) {
    const { review, findings, oldFindings } = reviewFiles(checkout, files, {
      ref: base,
      terms,
      judge: checkProposal,
    });
    if (terms) termNotes(terms, review).forEach(printMessage);
    // These two only matter for a submission. An unchanged file is not wrong.
    return [
      ...findings.filter(({ rule }) => rule !== 'no-change' && rule !== 'term-dataset'),
      ...oldFindings,
    ];
  }
  if (base !== undefined) return checkSinceBase(checkout, base);
  return locate(checkSet(checkout.set, checkout.validate), (path) => setFileOf(checkout, path));
}

export async function check(files: string[], options: CheckOptions): Promise<ExitCode> {
  if (options.fix) fix(openCheckout(options.repo));
  const checkout = openCheckout(options.repo);
  const terms =
    options.terms === undefined ? undefined : await readTermFile(options.terms, checkout.set);
  const findings = findingsOf(checkout, files, terms, options.base);

  if (options.json) {
    print(findingsJson(findings));
    annotations(findings).forEach(printMessage);
  } else {
    [...findingLines(findings), ...annotations(findings)].forEach(print);
    const given = [
      terms && count(terms.rows.length, 'term'),
      files.length > 0 && count(files.length, 'file'),
    ];
    const checked =
      given.filter(Boolean).join(' and ') ||
      count(checkout.set.classFiles.length, 'class', 'classes');
    printMessage(`Checked ${checked}: ${countFindings(findings)}.`);
  }
  return findings.some(isError) ? EXIT.errors : EXIT.fine;
}
