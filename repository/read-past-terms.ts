import { TERM_LIST } from '../core/format/locate-terms.ts';
import { listAt, type Json } from '../core/json/value.ts';
import { readRow } from '../core/terms/registry.ts';
import type { Term } from '../core/terms/term.ts';
import { readBlobTexts } from './read-set.ts';

/** A registry can be megabytes, so only this many states of it are in memory at a time. */
const STATES_PER_READ = 20;

/** `JSON.parse` is several times faster than ours, and nothing is written back. */
function rowsIn(text: string): Json[] | undefined {
  try {
    return listAt(JSON.parse(text) as Json, TERM_LIST);
  } catch {
    return undefined;
  }
}

/**
 * The terms in these blobs of the registry, without a blob that is not JSON. A row that is the same
 * in several is read once and shared, so that comparing two states costs only what differs.
 */
export function readPastTerms(root: string, blobIds: readonly string[]): Map<string, Term[]> {
  const shared = new Map<string, Term>();
  const termOf = (row: Json): Term => {
    const key = JSON.stringify(row);
    const known = shared.get(key);
    if (known) return known;
    const term = readRow(row);
    shared.set(key, term);
    return term;
  };
  const states = new Map<string, Term[]>();
  for (let at = 0; at < blobIds.length; at += STATES_PER_READ) {
    for (const [id, text] of readBlobTexts(root, blobIds.slice(at, at + STATES_PER_READ))) {
      const rows = rowsIn(text);
      if (rows) states.set(id, rows.map(termOf));
    }
  }
  return states;
}
