import { matchClasses } from '../../changes/match-entries.ts';
import type { DocumentClass } from '../../class/model.ts';
import { describePlace, entryPointer } from '../../class/place.ts';
import { jsonEqual } from '../../json/compare.ts';
import { fromPointer, valueAt, withValue } from '../../json/path.ts';
import type { Json } from '../../json/value.ts';
import { checkClass } from '../../rules/check-class.ts';
import { splitByAge, type Finding } from '../../rules/finding.ts';
import type { ShapeValidator } from '../../rules/shape.ts';
import { descendantsOf } from '../../set/inheritance.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';

export interface CheckedClasses {
  findings: Finding[];
  oldFindings: Finding[];
}

/**
 * A finding's text names its entry. So one in an entry that was renamed or moved is known as old by
 * its rule, its place and the value there, and takes the new text.
 */
function afterRenames(
  earlier: readonly Finding[],
  now: readonly Finding[],
  before: DocumentClass,
  after: DocumentClass,
): Finding[] {
  const sources = matchClasses(before, after);
  const valueOf = ({ json }: DocumentClass, pointer: string): Json | undefined => {
    const value = valueAt(json, fromPointer(pointer));
    return pointer === entryPointer(pointer) ? withValue(value, ['name'], undefined) : value;
  };
  const carried = now.filter(({ rule, pointer }) => {
    const entry = entryPointer(pointer) ?? '';
    const source = sources.get(entry);
    // What is wrong with a new name is new.
    if (!source || pointer.endsWith('/name')) return false;
    const was = source + pointer.slice(entry.length);
    return (
      describePlace(before.json, fromPointer(source)) !==
        describePlace(after.json, fromPointer(entry)) &&
      earlier.some((one) => one.rule === rule && one.pointer === was) &&
      jsonEqual(valueOf(before, was), valueOf(after, pointer))
    );
  });
  return [...earlier, ...carried];
}

/** Checks the proposed classes and those that they affect, and tells new findings from old ones. */
export function checkProposedClasses(
  sets: { before: SchemaSet; after: SchemaSet },
  proposed: readonly { file: ClassFile; previous: ClassFile | undefined; users?: string[] }[],
  validate: ShapeValidator,
): CheckedClasses {
  const files = new Set(proposed.map(({ file }) => file));
  const descendants = new Set(
    proposed
      .flatMap(({ file, users = [] }) => [...descendantsOf(sets.after, file.name), ...users])
      .flatMap((name) => sets.after.classes.get(name) ?? [])
      .filter((file) => !files.has(file)),
  );

  const check = (
    file: ClassFile,
    previous: ClassFile | undefined,
  ): ReturnType<typeof splitByAge> => {
    const earlier = previous ? checkClass(previous, sets.before, validate) : [];
    const now = checkClass(file, sets.after, validate, previous);
    const [before, after] = [modelOf(previous), modelOf(file)];
    const mayBeRenamed = before && after && before !== after && earlier.length > 0;
    return splitByAge(now, mayBeRenamed ? afterRenames(earlier, now, before, after) : earlier);
  };
  const own = proposed.map(({ file, previous }) => check(file, previous));
  const inherited = [...descendants].map((file) => check(file, file));
  return {
    findings: [...own, ...inherited].flatMap(({ fresh }) => fresh),
    oldFindings: own.flatMap(({ old }) => old),
  };
}
