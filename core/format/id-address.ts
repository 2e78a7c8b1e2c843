/** @file Finds a term's id in a web address: its own, or that of a page about it. */

import type { CuriePrefixes } from './prefixes.ts';

/** Sites whose pages are named by an id, with the prefix of that id. */
const PAGES: [prefix: string, page: RegExp][] = [
  ['NCBITaxon', /^ncbi\.nlm\.nih\.gov\/Taxonomy\/Browser\/wwwtax\.cgi\?(?:.*&)?id=(\d+)(?:&.*)?$/i],
  ['NCBITaxon', /^(?:ncbi\.nlm\.nih\.gov(?:\/datasets)?|uniprot\.org)\/taxonomy\/(\d+)$/i],
  [
    'NCIT',
    /^[\w.]+\.(?:nih|cancer)\.gov\/.*(?:Thesaurus\.owl#|[?&]code=|\/ncit\/)(C\d+)(?:&.*)?$/i,
  ],
  ['PMID', /^pubmed\.ncbi\.nlm\.nih\.gov\/(\d+)$/i],
  ['WormBase', /^wormbase\.org\/.*\/(WB[A-Z][a-z]+\d+)(?:#.*)?$/],
  ['RRID', /^scicrunch\.org\/resolver\/([A-Z]+_[\w:-]+)$/],
  ['RRID', /^antibodyregistry\.org\/(?:search\?q=)?(AB_\d+)$/i],
];

/** Resolvers, whose addresses end in `prefix:id` or `prefix/id`. */
const RESOLVER =
  /^(?:identifiers\.org|bioregistry\.io(?:\/reference)?|n2t\.net|purl\.bioontology\.org\/ontology)\/([\w.-]+)[:/]([^?#]+)(?:[?#].*)?$/i;

/** Any other address that ends in `prefix:id` or `prefix_id`, as those of the OBO library do. */
const ENDS_IN_ID = /[/=#]([A-Za-z]+)[:_](\w*\d)(?:[?&#].*)?$/;

export function decoded(text: string): string {
  try {
    const plain = decodeURIComponent(text);
    // The pages of OLS have the term's address in theirs, escaped twice.
    return plain === text ? text : decoded(plain);
  } catch {
    return text;
  }
}

export function withoutScheme(address: string): string {
  return address.replace(/^https?:\/\/(www\.)?/i, '');
}

/** The term's own address, where a page about it has that within its own. */
export function innerAddress(text: string): string {
  const address = decoded(text).replace(/([?&]lang=\w+|\/)$/, '');
  return address.slice(address.search(/https?:\/\/(?!.*https?:\/\/)/i));
}

/** The id as the address has it. Whether that is a well-formed one is for the caller to judge. */
export function idInAddress(text: string, prefixes: CuriePrefixes): string | undefined {
  const address = withoutScheme(innerAddress(text));
  const [known] = prefixes
    .filter(({ uriBase }) => uriBase && address.startsWith(withoutScheme(uriBase)))
    .sort((a, b) => b.uriBase.length - a.uriBase.length);
  const rest = known && address.slice(withoutScheme(known.uriBase).length);
  const local = rest?.replace(/(\.(html?|json|xml))?([?&#].*)?$/, '');
  if (known && local) return `${known.key}:${local}`;

  for (const [prefix, page] of PAGES) {
    const [, id] = page.exec(address) ?? [];
    if (id) return `${prefix}:${id}`;
  }
  return (RESOLVER.exec(address) ?? ENDS_IN_ID.exec(address))?.slice(1).join(':');
}
