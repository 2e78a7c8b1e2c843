import { isSnakeCase, toSnakeCase } from '../class/names.ts';
import { quote } from '../text/quote.ts';
import { RowFault } from './problem.ts';

/** Well within what a class file may nest. */
const MOST_STEPS = 20;

function stepName(step: string, whole: string): string {
  if (isSnakeCase(step) && !step.includes('___')) return step;
  // Left out, a leading digit or a Greek letter would make it another name.
  const isLost = (character: string): boolean => toSnakeCase(`a${character}`) === 'a';
  const name = toSnakeCase(step);
  if (name && !/^\P{L}*\d/u.test(step) && !step.match(/\p{L}/gu)?.some(isLost)) return name;
  throw new RowFault(
    `${quote(whole)} is no field name. Use the letters a to z, digits and underscores, and start with a letter, also after a dot.`,
  );
}

/** `Fit.R2` gives `fit` and `r2`. */
export function readName(text: string): string[] {
  if (text === '') throw new RowFault('the name is missing.');
  const steps = text.split('.');
  if (steps.length > MOST_STEPS) {
    throw new RowFault(`${quote(text)} is nested over ${MOST_STEPS} deep. Flatten it.`);
  }
  return steps.map((step) => stepName(step.trim(), text));
}
