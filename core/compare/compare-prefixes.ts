/** @file The entries of the prefix registry. What makes a stored id invalid is breaking. */
import { change, keyChanges, removal, type Classifiers } from '../changes/change.ts';
import { largestBump } from '../class/version.ts';
import { allowedValues, always, restriction, reworded } from '../format/classifiers.ts';
import { isObject, textAt, type JsonObject } from '../json/value.ts';
import { quote } from '../text/quote.ts';
import { pairRecords, type RecordChange } from './record-change.ts';

export interface PrefixEntry {
  key: string;
  json: JsonObject;
}

export type PrefixChange = RecordChange<PrefixEntry>;

const ENTRY_KEYS: Classifiers = {
  label: { classify: reworded },
  documentation: { classify: reworded },
  uri_base: { classify: always('annotates') },
  uri_style: { classify: always('annotates') },
  approximate: { classify: always('annotates') },
  written_as: { classify: restriction() },
  spelling: { classify: restriction() },
  pattern: { classify: restriction() },
  synonyms: { classify: (before = [], after = []) => allowedValues(before, after) },
};

/** Each side has the registry's entries by their keys. */
export function comparePrefixes(before: JsonObject, after: JsonObject): PrefixChange[] {
  const entriesOf = (registry: JsonObject): PrefixEntry[] =>
    Object.entries(registry).map(([key, json]) => ({ key, json: isObject(json) ? json : {} }));
  return pairRecords(entriesOf(before), entriesOf(after), [({ key }) => key.toLowerCase()]).flatMap(
    ([old, now]) => {
      const entry = now ?? old;
      const name = textAt(entry?.json, 'spelling') || (entry?.key ?? '');
      const subject = `the prefix ${quote(name)}`;
      const changes =
        old && now
          ? keyChanges({ before: old.json, after: now.json, path: [], subject }, ENTRY_KEYS)
          : [now ? change('offers', [], `${subject} is added`) : removal([], subject)];
      const bump = largestBump(changes.map((found) => found.bump));
      return changes.length > 0 ? { name, before: old, after: now, changes, bump, reach: [] } : [];
    },
  );
}
