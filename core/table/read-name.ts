import { isSnakeCase, toSnakeCase } from '../class/names.ts';
import { quote } from '../text/quote.ts';
import { UnreadableRow } from './field-table.ts';

/** Well within what a class file may nest. */
const MAX_DEPTH = 20;

function stepName(step: string, whole: string): string {
  if (isSnakeCase(step) && !step.includes('___')) return step;
  // Dropping a leading digit or a Greek letter would change the name, so those are refused.
  const isLost = (character: string): boolean => toSnakeCase(`a${character}`) === 'a';
  const name = toSnakeCase(step);
  if (name && !/^\P{L}*\d/u.test(step) && !step.match(/\p{L}/gu)?.some(isLost)) return name;
  throw new UnreadableRow(
    `${quote(whole)} is not a valid field name. Use the letters a to z, digits and underscores, and start with a letter, also after a dot.`,
  );
}

/** `Fit.R2` gives `fit` and `r2`. The dot of an abbreviation, as in `No. of trials`, splits nothing. */
export function readName(text: string): string[] {
  if (text === '') throw new UnreadableRow('the name is missing.');
  const steps = text.split(/\.(?![\s)]|$)/);
  if (steps.length > MAX_DEPTH) {
    throw new UnreadableRow(`${quote(text)} is nested over ${MAX_DEPTH} deep. Flatten it.`);
  }
  return steps.map((step) => stepName(step.trim(), text));
}
