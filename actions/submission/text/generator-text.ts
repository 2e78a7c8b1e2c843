/** @file What a pull request and its issue say of the repository's generator. */
import { type Loss, lossSentence } from '../../../core/compare/losses.ts';
import { fencedBlock, folded, inertText, markdownMessage } from '../../../core/issue/markdown.ts';
import type { PullBody } from '../../../core/state/pull-body.ts';
import { quoteWhole } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import type { Failure } from '../../../repository/generator/run-command.ts';
import type { Generation } from '../../../repository/generator/run-generator.ts';
import { truncateLines } from './truncate.ts';

const LIST_ROOM = 2_500;
const MAX_UNFOLDED = 10;

const TRY_AGAIN = 'A maintainer tries again by commenting `/approve` on the issue.';

/** In a quote, so that no line of it can pass for one of our markers. */
function outputText({ output }: Failure): string[] {
  if (output.length === 0) return ['It printed nothing.'];
  const block = fencedBlock('text', output.map(inertText).join('\n'));
  return ['Its last lines:', block.replace(/^/gm, '> ')];
}

export function generatorNotice(failure: Failure): string {
  return [
    `**The repository's generator ${failure.reason}.** So the pull request has no generated files, and its checks may fail.`,
    ...outputText(failure),
    `If that is about the submission, choose Revise on the site, or edit the issue. ${TRY_AGAIN}`,
  ].join('\n\n');
}

function fileList(paths: readonly string[]): string {
  const lines = paths.map((path) => `- ${markdownMessage(quoteWhole(path))}`);
  const list = truncateLines(lines, LIST_ROOM);
  return paths.length > MAX_UNFOLDED ? folded(count(paths.length, 'file'), list) : list;
}

function filesText({ generated, leftOut }: Generation): string[] {
  return [
    '### Generated files',
    ...(generated.length > 0
      ? ["The repository's generator changed these, in the same commit:", fileList(generated)]
      : [
          `The repository's generator ran, and changed nothing${leftOut.length > 0 ? ' that it may' : ''}.`,
        ]),
    ...(leftOut.length > 0
      ? [
          '**Left out.** It also changed these, but only plain files that `generate.paths` names are taken, and none under `.github/`:',
          fileList(leftOut),
        ]
      : []),
  ];
}

export function generatorSection(generation: Generation): PullBody['generator'] {
  const { failure } = generation;
  return failure
    ? { hasFailed: true, text: generatorNotice(failure) }
    : { hasFailed: false, text: filesText(generation).join('\n\n') };
}

export function lossList(losses: readonly Loss[]): string {
  return truncateLines(
    losses.map((loss) => `- ${markdownMessage(lossSentence(loss))}`),
    LIST_ROOM,
  );
}

export function alteredText(losses: readonly Loss[]): string {
  return [
    "**The repository's generator has changed what was approved.** So the pull request is held.",
    lossList(losses),
    `A maintainer can fix the generator on the default branch. If its result is right, revise the submission to say the same. ${TRY_AGAIN}`,
  ].join('\n\n');
}
