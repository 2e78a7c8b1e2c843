import { readText } from '../../actions/checkout/read-text.ts';
import { diffClasses } from '../../core/changes/diff-classes.ts';
import type { DocumentClass } from '../../core/class/model.ts';
import { parseClass } from '../../core/class/parse-class.ts';
import { applyBump } from '../../core/class/version.ts';
import { capitalise } from '../../core/text/wording.ts';
import { jsonOutput, logLine } from '../check/report.ts';
import { EXIT, print, tell, type ExitCode } from '../outcome.ts';

function readClassFile(path: string): DocumentClass | undefined {
  const parsed = parseClass(readText(path));
  if (parsed.kind === 'unreadable') tell(logLine(`${path}: ${parsed.message}`));
  else if (parsed.model.name === '')
    tell(`${path} is no class file: it lacks \`document_class.class_name\`.`);
  else return parsed.model;
  return undefined;
}

export function diff(oldPath: string, newPath: string, options: { json?: boolean }): ExitCode {
  const [before, after] = [readClassFile(oldPath), readClassFile(newPath)];
  if (!before || !after) return EXIT.errors;

  const { bump, changes } = diffClasses(before, after);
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
