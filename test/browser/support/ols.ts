import { serve } from '../../support/static-host.ts';
import { test } from './test.ts';

interface Doc {
  iri?: string;
  label?: string | string[];
  obo_id?: string;
  ontology_name?: string;
  /** The service does not send this key. It only leaves such terms out. */
  obsolete?: boolean;
}

/** What OLS4 would answer. An address is matched exactly, and an id is cut into words, which finds nothing here. */
function answer(docs: Doc[], query: URLSearchParams) {
  const q = query.get('q') ?? '';
  const matches = ({ iri }: Doc) => (q.startsWith('http') ? iri === q : !/^\w+:\S+$/.test(q));
  const isImported = ({ obo_id, ontology_name }: Doc) =>
    ontology_name && obo_id && !obo_id.toLowerCase().startsWith(`${ontology_name}:`);
  return docs
    .filter(matches)
    .filter((doc) => !doc.obsolete || query.get('obsoletes') === 'true')
    .filter((doc) => !isImported(doc) || query.get('local') !== 'true')
    .map((doc) => ({ ...doc, obsolete: undefined }));
}

/** Tests with a stand-in for the ontology service, which has these terms and finds all of them for any words. */
export function withOls(terms: (Doc & Record<string, unknown>)[]) {
  return test.extend<{ ols: { url: string; asked: URL[]; status: number } }>({
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    ols: async ({}, use) => {
      const ols = { url: '', asked: [] as URL[], status: 200 };
      const server = await serve((request, response) => {
        const url = new URL(request.url!, ols.url);
        const docs = answer(terms, url.searchParams);
        ols.asked.push(url);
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
