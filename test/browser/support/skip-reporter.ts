import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';
import { relative } from 'node:path';
import { printSkipped } from '../../support/skipped.ts';

export default class SkipReporter implements Reporter {
  readonly #names: string[] = [];

  onTestEnd({ location, title }: TestCase, { status }: TestResult) {
    if (status === 'skipped') this.#names.push(`${relative('.', location.file)} › ${title}`);
  }

  onEnd() {
    printSkipped(this.#names);
  }
}
