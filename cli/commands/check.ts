import { fixChanges } from '../../core/proposal/class/file-changes.ts';
import { checkProposal } from '../../core/proposal/review.ts';
import { unreadableIndexFindings } from '../../core/rules/check-index.ts';
import { count } from '../../core/text/wording.ts';
import { openCheckout, type Checkout } from '../../repository/open-checkout.ts';
import { toTreeFiles } from '../../repository/tree-files.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { reviewFiles } from '../check/review-files.ts';
import {
  readTermFile,
  refuseStrayColumns,
  termNotes,
  type TermOptions,
} from '../check/term-file.ts';
import { checkWholeSet, printFindings } from '../check/whole-set.ts';
import { printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { takeTurn } from '../take-turn.ts';

interface CheckOptions extends RepoOption, TermOptions {
  json?: boolean;
  fix?: boolean;
  base?: string;
  terms?: string;
}

function fix({ root, set }: Checkout): void {
  if (set.index && unreadableIndexFindings(set).length > 0)
    printMessage(`Left ${set.index.path} alone: it cannot be read.`);
  const changes = fixChanges(set);
  writeFiles(root, toTreeFiles(changes));
  for (const { path } of changes) printMessage(`Updated ${path}.`);
}

export async function check(
  files: string[],
  { json, ...options }: CheckOptions,
): Promise<ExitCode> {
  refuseStrayColumns(options);
  if (options.fix) await takeTurn(options.repo, () => fix(openCheckout(options.repo)));
  const checkout = openCheckout(options.repo);
  if (files.length === 0 && options.terms === undefined)
    return checkWholeSet(checkout, options.base, json);

  const terms =
    options.terms === undefined
      ? undefined
      : await readTermFile(options.terms, checkout.set, options);
  const { review, findings, oldFindings } = reviewFiles(checkout, files, {
    ref: options.base,
    terms,
    judge: checkProposal,
  });
  if (terms) termNotes(terms, review).forEach(printMessage);
  // These two rules only matter for a submission, and `check` may be given an unchanged file.
  const own = findings.filter(({ rule }) => rule !== 'no-change' && rule !== 'term-dataset');
  const given = [
    terms && count(terms.rows.length, 'term'),
    files.length > 0 && count(files.length, 'file'),
  ];
  return printFindings([...own, ...oldFindings], given.filter(Boolean).join(' and '), json);
}
