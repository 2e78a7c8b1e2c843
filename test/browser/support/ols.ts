import { serve } from './static-host.ts';
import { test } from './test.ts';

/** Tests with a stand-in for the ontology service, which answers every search with these. */
export function withOls(docs: object[]) {
  return test.extend<{ ols: { url: string; asked: URL[]; status: number } }>({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ols: async ({}, use) => {
      const ols = { url: '', asked: [] as URL[], status: 200 };
      const server = await serve((request, response) => {
        ols.asked.push(new URL(request.url!, ols.url));
        response
          .writeHead(ols.status, { 'access-control-allow-origin': '*' })
          .end(JSON.stringify({ response: { numFound: docs.length, docs } }));
      });
      ols.url = `${server.origin}/ols4`;
      await use(ols);
      await server.close();
    },
  });
}
