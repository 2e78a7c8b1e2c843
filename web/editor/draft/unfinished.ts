import { describePlace } from '../../../core/class/place.ts';
import { fromPointer } from '../../../core/json/path.ts';
import { say, words } from '../../../core/phrase.ts';
import { toFindings, type Finding } from '../../../core/rules/finding.ts';
import { quote } from '../../../core/text/quote.ts';
import { nameOf, type Item } from './draft.ts';
import { entryAround, pendingIn } from './entry-tree.ts';
import { ADDING, entryName } from './entry.ts';

export function describeInput({ kind, root }: Item, pointer: string): string {
  const steps = fromPointer(pointer);
  const path = steps.at(-1) === ADDING ? steps.slice(0, -1) : steps;
  if (kind === 'class') return describePlace(root.json, path);
  const { entry, rest } = entryAround(root, path);
  return `${quote(rest.join('.'))} of ${quote(entryName(entry.json))}`;
}

/** Pending text counts as an error. Otherwise it would be left out without a warning. */
export function unfinishedInputs(item: Item): Finding[] {
  return toFindings(
    { kind: item.kind, name: nameOf(item), path: '' },
    pendingIn(item.root).map(([pointer, text]) => [
      'json-syntax',
      fromPointer(pointer),
      pointer
        ? say`The input for ${words(describeInput(item, pointer))} is unfinished: ${text}.`
        : say`The JSON of the class is unfinished.`,
    ]),
  );
}
