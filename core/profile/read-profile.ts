import { parsedValue, parseJson } from '../json/parse.ts';
import {
  isObject,
  listAt,
  member,
  objectAt,
  textAt,
  textsIn,
  toPlain,
  type Json,
} from '../json/value.ts';
import { repeatedKeyFindings } from '../rules/check-class.ts';
import { compileShape } from '../rules/compile-shape.ts';
import { messageOf } from '../rules/finding.ts';
import { shapeFindings } from '../rules/shape.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { UnreadableInput } from '../unreadable-input.ts';
import { applicablePlan, hasPath } from './applicable-plan.ts';
import profileSchema from './profile.schema.json' with { type: 'json' };
import { NO_PROFILE, type Profile } from './profile.ts';

/** As RFC 7386 has it: objects are merged by key, `null` removes a key, and anything else replaces. */
function mergePatch(target: Json | undefined, patch: Json): Json {
  if (!isObject(patch)) return patch;
  const merged = new Map(Object.entries(isObject(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

function withOwn(builtIn: Json, { path, text }: { path: string; text: string }): Json {
  const parsed = parseJson(text);
  if (parsed.kind === 'unreadable') throw new UnreadableInput(`${path}: ${parsed.message}`);
  const merged = mergePatch(builtIn, parsed.value);
  const findings = [
    ...repeatedKeyFindings(parsed),
    ...shapeFindings(merged, compileShape(profileSchema), 'the file'),
  ];
  if (findings.length === 0) return merged;
  throw new UnreadableInput(
    findings.map(([, , phrase]) => `${path}: ${messageOf(phrase)}`).join('\n'),
  );
}

/** What applies to the set, of the built-in profile with the repository's own file laid over it. */
export function readProfile(
  set: SchemaSet,
  builtIn: Json,
  own?: { path: string; text: string },
): Profile {
  // Another set may have a class of the same name that means something else.
  const applicable = textsIn(member(builtIn, 'requires')).every((name) => set.classes.has(name))
    ? builtIn
    : {};
  const { plan, ...given } = toPlain(
    own ? withOwn(applicable, own) : applicable,
  ) as Partial<Profile>;
  const { links, reviewNotes, classes } = { ...NO_PROFILE, ...given };
  const noEntries = { places: {}, fields: {}, recipes: {}, terms: {} };
  return {
    links,
    reviewNotes,
    classes: Object.fromEntries(Object.entries(classes).filter(([name]) => set.classes.has(name))),
    plan: plan && applicablePlan(set, { ...noEntries, ...plan }),
  };
}

/** The entries of the repository's own file that do not apply to the set. They are left out, which must not hide a typo. */
export function unknownNames(set: SchemaSet, text: string, { plan: applied }: Profile): string[] {
  const json = parsedValue(text);
  const keysAt = (parent: Json | undefined, key: string): string[] =>
    Object.entries(objectAt(parent, key)).flatMap(([name, value]) => (value === null ? [] : name));
  const plan = member(json, 'plan');
  const rows = Object.values(objectAt(plan, 'recipes')).flatMap((recipe) => [
    ...listAt(recipe, 'rows'),
    ...listAt(recipe, 'otherRows'),
  ]);
  const paths = [
    ...keysAt(json, 'classes'),
    ...keysAt(plan, 'fields'),
    ...textsIn(Object.values(objectAt(plan, 'places'))),
    ...['entityType', 'usualStatement', 'lastingStatement'].map((key) => textAt(plan, key)),
    ...rows.flatMap((row) => ['statement', 'kind', 'field'].map((key) => textAt(row, key))),
  ];
  const keptRows = Object.values(applied?.recipes ?? {}).flatMap((recipe) => [
    ...recipe.rows,
    ...(recipe.otherRows ?? []),
  ]);
  return [
    ...[...new Set(paths)].filter((path) => path !== '' && !hasPath(set, path)),
    ...keysAt(plan, 'entities').filter((name) => !Object.hasOwn(applied?.entities ?? {}, name)),
    ...rows
      .map((row) => textAt(row, 'name'))
      .filter((name) => !keptRows.some((row) => row.name === name)),
  ];
}
