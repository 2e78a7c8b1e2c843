import { test } from '@playwright/test';

export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The most that it may be. A figure without one is there to explain another. */
  target?: number;
}

export function report(name: string, value: number, unit: string, target?: number) {
  if (!(value > 0 && Number.isFinite(value))) throw new Error(`"${name}" was not measured.`);
  const figure: Figure = { name, value, unit, target };
  test.info().annotations.push({ type: 'figure', description: JSON.stringify(figure) });
}

/** By nearest rank. */
export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

/** Each one's median. They take turns, so that a busy moment does not fall on one alone. */
export async function medians(
  rounds: number,
  measures: (() => number | Promise<number>)[],
): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round += 1) {
    for (const [index, measure] of measures.entries()) samples[index]!.push(await measure());
  }
  return samples.map(median);
}
