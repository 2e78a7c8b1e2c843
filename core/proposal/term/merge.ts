import {
  changedKeys,
  readTermValues,
  rowValues,
  type TermKey,
  type TermValues,
} from '../../terms/term.ts';

export interface TermMerge {
  term: TermValues;
  /** The keys that both sides changed, each in its own way. They keep the proposed value. */
  conflicts: TermKey[];
}

/** Puts a change onto the row as it is now. Lists are merged item by item. */
export function mergeTerms(base: TermValues, current: TermValues, proposed: TermValues): TermMerge {
  const [theirs, differing] = [changedKeys(base, current), changedKeys(current, proposed)];
  const term = readTermValues(rowValues(current));
  const conflicts: TermKey[] = [];
  for (const key of changedKeys(base, proposed).filter((changed) => differing.includes(changed))) {
    if (theirs.includes(key) && (key === 'synonyms' || key === 'equivalent')) {
      const kept = current[key].filter(
        (item) => proposed[key].includes(item) || !base[key].includes(item),
      );
      term[key] = [
        ...kept,
        ...proposed[key].filter((item) => !base[key].includes(item) && !kept.includes(item)),
      ];
    } else {
      if (theirs.includes(key)) conflicts.push(key);
      Object.assign(term, { [key]: proposed[key] });
    }
  }
  return { term, conflicts };
}
