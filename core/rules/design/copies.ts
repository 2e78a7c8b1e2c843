/** @file A structure that several classes spell out, and that an edit changes in only some. */
import type { DocumentClass } from '../../class/model.ts';
import { withoutDocumentation } from '../../format/term-sub-fields.ts';
import { jsonEqual } from '../../json/compare.ts';
import { about, listed, say, words } from '../../phrase.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { count } from '../../text/wording.ts';
import type { RawFinding } from '../finding.ts';
import { groupsBeside, groupsOf, MIN_GROUP_SIZE, placeOf, type Group } from './structures.ts';

type SubFields = Pick<Group, 'fields'>;

/** Whether `whole` has all the sub-fields of `core`, in their order. Documentation may differ. */
function holds(whole: SubFields, core: SubFields): boolean {
  if (!core.fields.every(({ name }) => whole.fields.some((field) => field.name === name)))
    return false;
  const names = core.fields.map(({ name }) => name);
  const shared = whole.fields.filter(({ name }) => names.includes(name));
  return jsonEqual(shared.map(withoutDocumentation), core.fields.map(withoutDocumentation));
}

/** A large structure also counts as copied where the copy has sub-fields of its own beside it. */
export function isCopy(a: SubFields, b: SubFields): boolean {
  const [core, whole] = a.fields.length <= b.fields.length ? [a, b] : [b, a];
  const isComparable =
    core.fields.length === whole.fields.length || core.fields.length >= MIN_GROUP_SIZE;
  return isComparable && holds(whole, core);
}

/** Whether the edit from `old` to `now` ends what the structure had in common with this copy. */
function leavesBehind(old: Group, now: Group, copy: Group): boolean {
  return (holds(copy, old) && !holds(copy, now)) || (holds(old, copy) && !holds(now, copy));
}

function isInside(inner: string, outer: string): boolean {
  return inner.startsWith(`${outer}.`);
}

/**
 * `set` is as it would be, so a copy that changes alike is not left behind. A set with value
 * classes tests that its copies of a large structure agree, so there a difference is an error.
 */
export function copyFindings(
  model: DocumentClass,
  earlier: DocumentClass,
  set: SchemaSet,
): RawFinding[] {
  const structures = groupsOf(earlier).slice(1);
  if (structures.length === 0) return [];
  const edited = new Map(groupsOf(model).map((group) => [group.dottedName, group]));
  const others = groupsBeside(set, model.name).filter(({ dottedName }) => dottedName !== '');
  const isLarge = ({ fields }: Group): boolean => fields.length >= MIN_GROUP_SIZE;
  const shared = structures.filter(
    (group) =>
      set.format.valueClasses &&
      isLarge(group) &&
      [group, edited.get(group.dottedName) ?? group].some((state) =>
        others.some((other) => isCopy(state, other)),
      ),
  );

  const stale = structures.flatMap((old) => {
    const now = edited.get(old.dottedName);
    if (!now || (holds(old, now) && holds(now, old))) return [];
    const copies = others.filter((other) => isCopy(old, other) && leavesBehind(old, now, other));
    const name = old.dottedName;
    const isStrict =
      shared.includes(old) && !shared.some((outer) => isInside(name, outer.dottedName));
    return copies.length > 0 ? { name, path: now.path, copies, isStrict } : [];
  });
  // A change to a structure also changes those around it, so one of them is enough.
  const strict = stale.filter(({ isStrict }) => isStrict);
  const innermost = stale.filter(({ name }) => !stale.some((other) => isInside(other.name, name)));
  return (strict.length > 0 ? strict : innermost).map(({ name, path, copies, isStrict }) => {
    const found = say`field ${about(name)} has ${words(count(copies.length, 'copy', 'copies'))} that this change leaves behind: ${listed(copies.map(placeOf), 5)}`;
    return isStrict
      ? [
          'copies-differ',
          path,
          say`${found}. In this set all copies have to agree, so make the same change in those classes.`,
        ]
      : [
          'structure-copies',
          path,
          say`${found}. Add those classes to the proposal and change them alike, or say in the rationale why they differ.`,
        ];
  });
}
