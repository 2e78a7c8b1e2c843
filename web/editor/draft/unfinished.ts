import { describePlace } from '../../../core/class/place.ts';
import { fromPointer } from '../../../core/json/path.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { quote } from '../../../core/text/quote.ts';
import { nameOf, type DraftClass } from './draft.ts';

export function describeInput({ value }: DraftClass, pointer: string): string {
  return describePlace(value, fromPointer(pointer.replace(/\/-$/, '')));
}

/** Unfinished text counts as an error. Otherwise it would be left out without a warning. */
export function unfinishedInputs(one: DraftClass): Finding[] {
  return Object.entries(one.typed).map(([pointer, text]) => ({
    rule: 'json-syntax',
    severity: 'error',
    className: nameOf(one),
    file: '',
    pointer,
    message: pointer
      ? `The input for ${describeInput(one, pointer)} is unfinished: ${quote(text)}.`
      : 'The JSON of the class is unfinished.',
  }));
}
