import type { CuriePrefixes } from '../../core/format/prefixes.ts';
import type { TermRegistry } from '../../core/terms/registry.ts';
import { fetchData } from './load-data.ts';
import type { PageData } from './page-data.ts';
import { DATA_FILES } from './routes.ts';

/** A class that names a term, with the fields that do. None if it does so elsewhere. */
export interface TermUse {
  className: string;
  fields: string[];
}

/** What `build` hands to the pages about terms. */
export interface TermData {
  registry: TermRegistry;
  prefixes: CuriePrefixes;
  /** By the term's name. */
  uses: [name: string, uses: TermUse[]][];
}

let loading: Promise<TermData> | undefined;

/** It is larger than all classes together, so it is fetched once, and only where it is needed. */
export function loadTerms(data: PageData): Promise<TermData> {
  return (loading ??= fetchData<TermData>(data, DATA_FILES.terms).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}
