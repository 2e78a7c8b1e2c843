import type { Bump } from '../../class/version.ts';
import { reachedBy, type Reach } from '../../compare/record-change.ts';
import { checkClass } from '../../rules/check-class.ts';
import type { Finding } from '../../rules/finding.ts';
import { rulesOf } from '../../rules/rule-fields.ts';
import type { ShapeValidator } from '../../rules/shape.ts';
import { splitByAge } from '../../rules/split-by-age.ts';
import { descendantsOf } from '../../set/inheritance.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';

export interface CheckedClasses {
  findings: Finding[];
  oldFindings: Finding[];
}

/**
 * Checks the proposed classes and those that they affect, and tells new findings from old ones.
 * `retyped` are the classes with a field of a type whose meaning changes.
 */
export function checkProposedClasses(
  sets: { before: SchemaSet; after: SchemaSet },
  proposed: readonly {
    file: ClassFile;
    previous: ClassFile | undefined;
    bump: Bump;
    reach: Reach[];
  }[],
  retyped: readonly string[],
  validate: ShapeValidator,
): CheckedClasses {
  const files = new Set(proposed.map(({ file }) => file));
  // A class that is new here may already be named as a superclass, which no comparison shows.
  const affected = proposed.flatMap((own) => [
    ...descendantsOf(sets.after, own.file.name),
    ...reachedBy(own, 'type'),
  ]);
  // A rule may name what a subclass or a value kind has, so any removal can leave it without it.
  const withRules = proposed.some(({ bump }) => bump === 'major')
    ? [...sets.after.classes.values()].filter((file) => rulesOf(modelOf(file)).length > 0)
    : [];
  const others = new Set(
    [...affected, ...retyped, ...withRules.map(({ name }) => name)]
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
  const inherited = [...others].map((file) => check(file, file));
  return {
    findings: [...own, ...inherited].flatMap(({ fresh }) => fresh),
    oldFindings: own.flatMap(({ old }) => old),
  };
}
