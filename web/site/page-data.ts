import type { Config } from '../../core/config.ts';
import type { ReviewNotes } from '../../core/profile/profile.ts';
import type { Facet } from './facets.ts';

export type Page =
  | { kind: 'home' }
  | { kind: 'class'; name: string }
  | { kind: 'history' }
  | { kind: 'changes' }
  | { kind: 'guide' }
  | { kind: 'terms' }
  | { kind: 'new-term' }
  | { kind: 'new' }
  | { kind: 'edit' }
  | { kind: 'submissions' };

/** What is the same on every page of one build. */
export interface Site extends Omit<
  Config,
  'uiSchema' | 'siteUrl' | 'pullRequestNote' | 'introduction' | 'profile'
> {
  /** From the site's top folder. */
  logo?: string;
  setName: string;
  facets: Facet[];
  /** Set if the set has a term registry. */
  hasTerms?: true;
  /** Set if the set's documents combine a statement with a value kind. */
  hasGuide?: true;
  /** Changes with any script or data, so that a page can tell that it is out of date. */
  buildId: string;
  commit?: string;
  /** Only on the pages that review a proposal. */
  reviewNotes?: ReviewNotes;
  /** Likewise. By the former names of classes, today's. */
  newNames?: Record<string, string>;
}

/** What `build` hands to a page's scripts. */
export interface PageData {
  page: Page;
  site: Site;
  /** From the page to the site's top folder: empty, or ending in a slash. */
  root: string;
}

export const PAGE_DATA_ID = 'page-data';

export function readPageData(from: Document): PageData {
  return JSON.parse(from.getElementById(PAGE_DATA_ID)?.textContent ?? '') as PageData;
}
