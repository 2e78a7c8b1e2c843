import type { Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { cpus, loadavg, totalmem, type } from 'node:os';
import type { Figure } from './figure.ts';

function line({ name, value, unit, target }: Figure): string {
  const digits = unit === '×' ? 2 : value < 100 && !Number.isInteger(value) ? 1 : 0;
  const outcome =
    target === undefined
      ? ''
      : `${`at most ${Number(target.toFixed(1))} ${unit}`.padEnd(18)}${value <= target ? 'met' : 'MISSED'}`;
  return `  ${name.padEnd(58)}${value.toFixed(digits).padStart(7)} ${unit.padEnd(7)}${outcome}`;
}

/** A missed target is printed and fails nothing; a measurement that could not be made does. */
export default class PrintFigures implements Reporter {
  printsToStdio() {
    return true;
  }

  onBegin() {
    const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GB`;
    console.log(
      `${cpus().length} × ${cpus()[0]?.model}, ${memory}, ${type()}, Node ${process.version}`,
    );
    console.log(`Load before the run: ${loadavg()[0]?.toFixed(1)}. Use an idle machine.`);
  }

  onTestEnd({ title }: TestCase, { annotations, errors }: TestResult) {
    console.log(`\n${title}`);
    for (const { type, description = '' } of annotations) {
      console.log(type === 'figure' ? line(JSON.parse(description)).trimEnd() : `  ${description}`);
    }
    errors.forEach((error) => this.onError(error));
  }

  onError({ stack, message }: TestError) {
    console.error(stack ?? message);
  }
}
