import { readClass } from '../class/model.ts';
import { describePlace, ENTRY_LISTS, placeAt } from '../class/place.ts';
import { applyBump, bumpBetween, VERSION_PATH } from '../class/version.ts';
import { withOptionalKeysOf } from '../format/optional-keys.ts';
import { withValue, type JsonPath } from '../json/path.ts';
import type { Json } from '../json/value.ts';
import { entryTree } from './entry-trees.ts';
import { matchClasses } from './match-entries.ts';
import { mergeEntries } from './merge-entries.ts';
import {
  each,
  mergeMembers,
  type Choose,
  type Paths,
  type Side,
  type Values,
  type Versions,
} from './merge-values.ts';

export interface Conflict {
  /** Choices are keyed by it. */
  id: string;
  /** The place in words, such as "`type` of field `a`". */
  place: string;
  /** The path in the proposed class, or that of the nearest parent that exists there. */
  path: JsonPath;
  current: Json | undefined;
  proposed: Json | undefined;
}

export interface ClassMerge {
  /** Holds the proposed side of each conflict for which no choice was given. */
  value: Json;
  conflicts: Conflict[];
}

/** Lists whose entries are known by their names alone. */
const NAMED_LISTS = ['superclasses', 'rules'];

function mergeVersions({ base, current, proposed }: Versions<string>): string {
  if (current === base) return proposed;
  const bump = bumpBetween(base, proposed);
  // A lowered or malformed version stays, so that the rules report it.
  return bump === undefined || bump === 'lowered' ? proposed : applyBump(current, bump);
}

/**
 * Three-way merge of a class, with its entries matched as the diff matches them. A caller that knows
 * what was renamed gives `unrenamed`: the proposed class with each entry under its name in the base.
 */
export function mergeClasses(
  classes: Versions<Json>,
  choices: ReadonlyMap<string, Side> = new Map(),
  unrenamed?: Json,
): ClassMerge {
  const conflicts: Conflict[] = [];
  const choose: Choose = (values, paths, aspect) => {
    const side = values.proposed === undefined ? 'current' : 'proposed';
    const id = JSON.stringify([aspect, placeAt(classes[side], paths[side])]);
    const choice = choices.get(id);
    if (!choice && !conflicts.some((known) => known.id === id))
      conflicts.push({
        id,
        place: (aspect ? `the ${aspect} of ` : '') + describePlace(classes[side], paths[side]),
        path: paths.proposed,
        current: values.current,
        proposed: values.proposed,
      });
    return choice ?? 'proposed';
  };
  const version = mergeVersions(each(classes, (json) => readClass(json).version));
  const values = each(classes, (json) =>
    withValue(withOptionalKeysOf(classes.current, json), VERSION_PATH, version),
  );
  const models = each(values, readClass);
  const sources = each(models, (model, side) =>
    matchClasses(models.base, side === 'proposed' && unrenamed ? readClass(unrenamed) : model),
  );
  // Any other value, such as a default or an ontology term, is one whole.
  const combine = (key: string, inner: Values, paths: Paths): Json | undefined => {
    if (key === 'document_class') return mergeMembers(inner, paths, choose, combine);
    if (!ENTRY_LISTS.has(key) && !NAMED_LISTS.includes(key)) return undefined;
    const { base, current, proposed } = each(inner, (list, side) =>
      entryTree(list, paths.proposed, (pointer) => sources[side].get(pointer)),
    );
    return base && current && proposed && mergeEntries({ base, current, proposed }, paths, choose);
  };
  const value =
    mergeMembers(values, { current: [], proposed: [] }, choose, combine) ?? classes.proposed;
  return { value: withOptionalKeysOf(classes.current, value), conflicts };
}
