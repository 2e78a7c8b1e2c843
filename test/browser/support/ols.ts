import { serveOls, type Doc } from '../../support/ols.ts';
import { test } from './test.ts';

/** Tests with a stand-in for the ontology service that has these terms. */
export function withOls(terms: Doc[]) {
  return test.extend<{ ols: Awaited<ReturnType<typeof serveOls>> }>({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ols: async ({}, use) => {
      const ols = await serveOls(terms);
      await use(ols);
      await ols.close();
    },
  });
}
