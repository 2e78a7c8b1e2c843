import { checkClass } from '../../rules/check-class.ts';
import type { Finding } from '../../rules/finding.ts';
import type { ShapeValidator } from '../../rules/shape.ts';
import { splitByAge } from '../../rules/split-by-age.ts';
import { descendantsOf } from '../../set/inheritance.ts';
import type { ClassFile, SchemaSet } from '../../set/schema-set.ts';

export interface CheckedClasses {
  findings: Finding[];
  oldFindings: Finding[];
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
    return splitByAge(now, earlier, sets);
  };
  const own = proposed.map(({ file, previous }) => check(file, previous));
  const inherited = [...descendants].map((file) => check(file, file));
  return {
    findings: [...own, ...inherited].flatMap(({ fresh }) => fresh),
    oldFindings: own.flatMap(({ old }) => old),
  };
}
