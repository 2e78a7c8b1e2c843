import { createHash } from 'node:crypto';
import { lossSentence } from '../../core/compare/losses.ts';
import { readIssue } from '../../core/issue/read-issue.ts';
import { decisionBy } from '../../core/proposal/kind.ts';
import type { Proposal } from '../../core/proposal/proposal.ts';
import { hasErrors, reviewProposal } from '../../core/proposal/review.ts';
import { classNameOf, messageOf } from '../../core/rules/finding.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { withFiles, workingTree } from '../../repository/file-trees.ts';
import { lossesIn } from '../../repository/generator/check-result.ts';
import { runGenerator, type Generation } from '../../repository/generator/run-generator.ts';
import { gitText } from '../../repository/git.ts';
import { openCheckout, requireGenerator, type Checkout } from '../../repository/open-checkout.ts';
import { readBaseTexts } from '../../repository/read-set.ts';
import { readText } from '../../repository/read-text.ts';
import { toTreeFiles, type TreeFile } from '../../repository/tree-files.ts';
import { writeFiles } from '../../repository/write-files.ts';
import { logLine } from '../check/report.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { takeTurn } from '../take-turn.ts';

const UNRELATED =
  'This is not a schema submission: it has no "DID Schema Studio submission" footer.';

interface ApplyOptions extends RepoOption {
  approver?: string;
  generate?: boolean;
}

/** Undefined if the proposal has errors. */
function filesOf(
  { root, set, validate }: Checkout,
  proposal: Proposal,
  given: string | undefined,
): TreeFile[] | undefined {
  const review = reviewProposal(set, proposal, validate, readBaseTexts(root, proposal));
  for (const finding of review.findings) {
    const [{ severity, rule }, className] = [finding, classNameOf(finding)];
    printMessage(
      logLine(
        `${severity}${className && ` in ${quote(className)}`}: ${messageOf(finding)} [${rule}]`,
      ),
    );
  }
  if (hasErrors(review)) return undefined;
  const approver = (given ?? gitText(root, ['config', 'user.name']) ?? '').trim();
  const files = review.write(decisionBy(approver));
  // Only some files record who approved.
  if (!approver && review.write(decisionBy('?')).some(({ text }, at) => text !== files[at]?.text))
    throw new UnreadableInput(
      "The registry records who approved a term. Give --approver NAME, or set git's user.name. Nothing was written.",
    );
  return toTreeFiles(files);
}

function printFile(path: string, exists: boolean): void {
  print(logLine(`${exists ? 'wrote' : 'removed'} ${path}`));
}

function write(root: string, files: readonly TreeFile[], id: string): void {
  writeFiles(root, files, id);
  for (const { path, bytes } of files) printFile(path, bytes !== null);
}

function writeGenerated(
  root: string,
  own: TreeFile[],
  generation: Generation,
  id: string,
): ExitCode {
  const { files, leftOut, failure, editedMeanwhile = [] } = generation;
  const edited = files.map(({ path }) => path).filter((path) => editedMeanwhile.includes(path));
  if (edited.length > 0) {
    printMessage(
      logLine(`${quoteAll(edited)} changed while the generator ran, and would be overwritten.`),
    );
    printMessage('Nothing was written. Run the command again.');
    return EXIT.errors;
  }

  const tree = workingTree(root);
  const losses = lossesIn(tree, own, withFiles(tree, files));
  write(root, files, id);
  for (const path of leftOut)
    printMessage(logLine(`warning: Left out ${path}, which the generator may not change.`));
  for (const loss of losses)
    printMessage(logLine(`The generator has changed the proposal. ${lossSentence(loss)}`));
  if (!failure) return losses.length > 0 ? EXIT.errors : EXIT.fine;
  printMessage(`The generator ${failure.reason}, so only the proposal's own files were written.`);
  for (const line of failure.output) printMessage(logLine(`  | ${line}`));
  return EXIT.errors;
}

export async function apply(bodyFile: string, options: ApplyOptions): Promise<ExitCode> {
  const body = readText(bodyFile);
  const id = createHash('sha256').update(body).digest('hex');
  const begun = await takeTurn(options.repo, (finished) => {
    if (finished?.id === id) {
      for (const { path, after } of finished.entries) printFile(path, after !== '');
      return EXIT.fine;
    }

    const [issue, checkout] = [readIssue(body), openCheckout(options.repo)];
    const generate = options.generate && requireGenerator(checkout.root);
    if (issue.kind !== 'proposal')
      printMessage(logLine(`${bodyFile}: ${issue.kind === 'broken' ? issue.message : UNRELATED}`));
    const own = issue.kind === 'proposal' && filesOf(checkout, issue.proposal, options.approver);
    if (!own) {
      printMessage('Nothing was written.');
      return EXIT.errors;
    }
    if (!generate) {
      write(checkout.root, own, id);
      return EXIT.fine;
    }
    printMessage(logLine(`Running ${generate.command}`));
    return { own, running: runGenerator(checkout.root, generate, own, 'working tree') };
  });
  if (typeof begun === 'number') return begun;

  // The generator takes minutes and may call our own commands, so others have their turn meanwhile.
  const generation = await begun.running;
  return takeTurn(options.repo, () => writeGenerated(options.repo, begun.own, generation, id));
}
