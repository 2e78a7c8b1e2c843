import { describePlace } from '../../../core/class/place.ts';
import { fromPointer } from '../../../core/json/path.ts';
import { say, words } from '../../../core/phrase.ts';
import { toFindings, type Finding } from '../../../core/rules/finding.ts';
import { nameOf, type DraftClass } from './draft.ts';

export function describeInput({ value }: DraftClass, pointer: string): string {
  return describePlace(value, fromPointer(pointer.replace(/\/-$/, '')));
}

/** Unfinished text counts as an error. Otherwise it would be left out without a warning. */
export function unfinishedInputs(part: DraftClass): Finding[] {
  return toFindings(
    { name: nameOf(part), path: '' },
    Object.entries(part.typed).map(([pointer, text]) => [
      'json-syntax',
      fromPointer(pointer),
      pointer
        ? say`The input for ${words(describeInput(part, pointer))} is unfinished: ${text}.`
        : say`The JSON of the class is unfinished.`,
    ]),
  );
}
