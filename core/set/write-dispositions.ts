import { DISPOSITION, DISPOSITION_ROWS } from '../format/dispositions.ts';
import { jsonOf } from '../format/file-tree.ts';
import { compareText } from '../json/compare.ts';
import { withValue } from '../json/path.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { isObject, member, type Json } from '../json/value.ts';
import { dispositionOf } from './dispositions.ts';
import type { SchemaSet } from './schema-set.ts';

/** The dispositions file with a row for each of these classes. Rows that are there stay as they are, unless `keeps` says no. */
export function dispositionsWith(
  set: SchemaSet,
  names: Iterable<string>,
  keeps: (name: string) => boolean = () => true,
): string | undefined {
  const json = jsonOf(set.dispositions);
  const present = member(json, DISPOSITION_ROWS);
  if (!set.dispositions || !isObject(present)) return set.dispositions?.text;
  const rows: [string, Json][] = Object.entries(present).filter(([name]) => keeps(name));
  for (const name of names) {
    if (Object.hasOwn(present, name)) continue;
    const next = rows.findIndex(([other]) => compareText(other, name) > 0);
    const row = { [DISPOSITION]: dispositionOf(set, name)?.value ?? '' };
    rows.splice(next < 0 ? rows.length : next, 0, [name, row]);
  }
  return rewriteJson(
    set.dispositions.text,
    withValue(json, [DISPOSITION_ROWS], Object.fromEntries(rows)),
  );
}
