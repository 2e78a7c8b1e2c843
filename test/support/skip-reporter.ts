import { relative } from 'node:path';
import type { Reporter, TestModule } from 'vitest/node';
import { printSkipped } from './skipped.ts';

export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const names = modules.flatMap(({ moduleId, children }) =>
      // A skipped suite is named once, since it can have a test for each real class.
      [...children.allTests('skipped')].map(({ name, parent }) => {
        const isWholeSuite = parent.type === 'suite' && parent.state() === 'skipped';
        return `${relative('.', moduleId)} › ${isWholeSuite ? parent.name : name}`;
      }),
    );
    printSkipped([...new Set(names)]);
  }
}
