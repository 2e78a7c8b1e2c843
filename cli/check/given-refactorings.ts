/** @file The flags `--rename`, `--retire` and `--remove` as operations. */

import { splitClassList } from '../../core/class/model.ts';
import { refactoringOperation } from '../../core/proposal/refactoring/operation.ts';
import type { RowOperation } from '../../core/proposal/row/operation.ts';
import { quote } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';

export interface RefactoringOptions {
  rename?: string[];
  retire?: string[];
  remove?: string[];
}

function halves(flag: string, given: string, form: string, needsSecond: boolean): [string, string] {
  const [name = '', second, extra] = given.split('=').map((half) => half.trim());
  if (name && extra === undefined && (second ?? !needsSecond)) return [name, second ?? ''];
  throw new UnreadableInput(`${flag} takes ${form}, and not ${quote(given)}.`);
}

/** A class gets several successors by commas, or by repeating `--retire`. */
export function givenRefactorings({
  rename = [],
  retire = [],
  remove = [],
}: RefactoringOptions): RowOperation[] {
  const successors = new Map<string, string[]>();
  for (const given of retire) {
    const [name, list] = halves('--retire', given, 'NAME or NAME=SUCCESSOR', false);
    successors.set(name, [...(successors.get(name) ?? []), ...splitClassList(list)]);
  }
  // Renames come last, so that every flag names a class as the set does.
  return [
    ...remove.map((name) => refactoringOperation({ name: name.trim(), action: 'remove' })),
    ...[...successors].map(([name, names]) =>
      refactoringOperation({ name, action: 'retire', successors: names }),
    ),
    ...rename
      .map((given) => halves('--rename', given, 'OLD=NEW', true))
      .map(([name, to]) => refactoringOperation({ name, action: 'rename', to })),
  ];
}
