/** @file A stand-in for the ontology service, which has the given terms and finds all of them for any words. */
import { serve } from './static-host.ts';

export interface Doc extends Record<string, unknown> {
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

export async function serveOls(terms: Doc[]) {
  const ols = { url: '', asked: [] as URL[], status: 200, close: () => server.close() };
  const server = await serve((request, response) => {
    const url = new URL(request.url!, ols.url);
    const docs = answer(terms, url.searchParams);
    ols.asked.push(url);
    response
      .writeHead(ols.status, { 'access-control-allow-origin': '*' })
      .end(JSON.stringify({ response: { numFound: docs.length, docs } }));
  });
  ols.url = `${server.origin}/ols4`;
  return ols;
}
