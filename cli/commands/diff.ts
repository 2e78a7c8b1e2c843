import { diffClasses } from '../../core/changes/diff-classes.ts';
import type { DocumentClass } from '../../core/class/model.ts';
import { parseClass } from '../../core/class/parse-class.ts';
import { applyBump } from '../../core/class/version.ts';
import type { Format } from '../../core/format/format.ts';
import { toPlain } from '../../core/json/value.ts';
import { capitalise } from '../../core/text/wording.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';
import { jsonOutput, logLine } from '../check/report.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { diffSets } from './diff-sets.ts';

function readClassFile(path: string): DocumentClass | undefined {
  const parsed = parseClass(readText(path));
  if (parsed.kind === 'unreadable') printMessage(logLine(`${path}: ${parsed.message}`));
  else if (parsed.model.name === '')
    printMessage(`${path} is not a class file: it has no \`document_class.class_name\`.`);
  else return parsed.model;
  return undefined;
}

/** The repository's format, if the files are of it. They can be compared anywhere. */
function formatFor(repo: string, classes: DocumentClass[]): Format | undefined {
  try {
    const { set, validate } = openCheckout(repo);
    return classes.every(({ json }) => validate(toPlain(json))) ? set.format : undefined;
  } catch (error) {
    if (error instanceof UnreadableInput) return undefined;
    throw error;
  }
}

interface DiffOptions extends RepoOption {
  json?: boolean;
  from?: string;
  to?: string;
}

function diffFiles(oldPath: string, newPath: string, options: DiffOptions): ExitCode {
  const [before, after] = [readClassFile(oldPath), readClassFile(newPath)];
  if (!before || !after) return EXIT.errors;

  const { bump, changes } = diffClasses(before, after, formatFor(options.repo, [before, after]));
  const rows = changes.map((change) => ({
    pointer: change.pointer,
    bump: change.bump,
    message: `${capitalise(change.message)}. ${change.reason}`,
  }));
  if (options.json) {
    print(jsonOutput({ bump, changes: rows }));
  } else {
    for (const row of rows) print(logLine(`${row.bump}  ${row.message}`));
    const next = applyBump(before.version, bump);
    // A malformed version has no next one.
    const target = next === before.version ? '' : `, to ${next}`;
    print(
      bump === 'none'
        ? 'No change in content, so no bump is needed.'
        : `Needs a ${bump} bump${target}.`,
    );
  }
  return EXIT.fine;
}

export function diff(
  oldPath: string | undefined,
  newPath: string | undefined,
  options: DiffOptions,
): ExitCode {
  const { repo, from, to, json } = options;
  if (from !== undefined && oldPath === undefined) return diffSets(repo, from, to, json);
  if (from === undefined && to === undefined && oldPath !== undefined && newPath !== undefined)
    return diffFiles(oldPath, newPath, options);
  throw new UnreadableInput(
    'Give either two class files, or a commit with --from and perhaps another with --to.',
  );
}
