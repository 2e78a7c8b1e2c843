import { quotable, quote } from '../text/quote.ts';
import { ONE_LINE, printJson } from './print.ts';
import type { Json } from './value.ts';

export function describeValue(value: Json | undefined): string {
  return value === undefined ? 'nothing' : quote(printJson(value, ONE_LINE));
}

/** How many shared characters are shown before the first difference. */
const LEAD_IN = 30;

/** Whether the value is short and plain enough for a message to give it exactly. */
export function isDescribedWhole(value: Json | undefined): boolean {
  const text = value === undefined ? '' : printJson(value, ONE_LINE);
  return text.length <= 2 * LEAD_IN && text === quotable(text);
}

/** Two values side by side. Long ones start near their first difference, or they could look alike. */
export function describeBoth(a: Json, b: Json): [string, string] {
  const [first, second] = [[...printJson(a, ONE_LINE)], [...printJson(b, ONE_LINE)]];
  const shared = first.findIndex((character, index) => character !== second[index]);
  const show = (characters: string[]): string =>
    quote(
      shared > 2 * LEAD_IN
        ? `…${characters.slice(shared - LEAD_IN).join('')}`
        : characters.join(''),
    );
  return [show(first), show(second)];
}
