/** @file What a pull request and its issue say of the repository's generator. */
import { fencedBlock, folded, inertText, markdownMessage } from '../../../core/issue/markdown.ts';
import { MAX_BODY_LENGTH } from '../../../core/issue/write-issue.ts';
import { GENERATOR_FAILED_MARKER } from '../../../core/pull-record.ts';
import { quoteWhole } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import type { Failure } from '../../../repository/generator/run-command.ts';
import type { Generation } from '../../../repository/generator/run-generator.ts';
import { fitLines } from './fit.ts';
import { REVIEW_END, VERDICT_MARKER } from './pull-body.ts';

const FILES_MARKER = '<!-- did-studio:generated -->';
const END = '<!-- did-studio:generator-end -->';
const PARTS = new RegExp(`^(?:${GENERATOR_FAILED_MARKER}|${FILES_MARKER})$[^]*?^${END}$\\s*`, 'gm');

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
  const list = fitLines(lines, LIST_ROOM);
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

/** A failure goes above the verdict, and the files below the review. Without `generation`, both are removed. */
export function withGeneration(body: string, generation: Generation | undefined): string {
  const rest = body.replace(PARTS, '');
  if (!generation) return rest;
  const { failure } = generation;
  const part = [
    ...(failure
      ? [GENERATOR_FAILED_MARKER, generatorNotice(failure)]
      : [FILES_MARKER, ...filesText(generation)]),
    `${END}\n\n`,
  ].join('\n\n');
  const place = new RegExp(failure ? `^(?=${VERDICT_MARKER}$)` : `(?<=^${REVIEW_END}$)\\s*`, 'm');
  const whole = place.test(rest)
    ? rest.replace(place, () => (failure ? part : `\n\n${part}`))
    : part + rest;
  if (whole.length <= MAX_BODY_LENGTH) return whole;
  // The issue has the lines too, and the pull request's own list has the files.
  return failure?.output.length
    ? withGeneration(rest, {
        ...generation,
        failure: { ...failure, output: failure.output.slice(1) },
      })
    : rest;
}
