import type { Change } from '../../changes/change.ts';
import { checkClass } from '../../rules/check-class.ts';
import { splitByAge, type Finding } from '../../rules/finding.ts';
import type { ShapeValidator } from '../../rules/shape.ts';
import { descendantsOf } from '../../set/inheritance.ts';
import type { ClassFile, SchemaSet } from '../../set/schema-set.ts';
import { quote } from '../../text/quote.ts';

export interface CheckedClasses {
  findings: Finding[];
  oldFindings: Finding[];
}

/** An earlier finding as it would read after the renames, so that it is still known as old. */
function afterRenames(finding: Finding, changes: readonly Change[]): Finding {
  // What is wrong with a new name is new.
  if (finding.pointer.endsWith('/name')) return finding;
  // The innermost rename comes first, because its new name already has its parents' new names.
  const renames = changes
    .flatMap(({ renames }) => (renames ? [renames] : []))
    .sort(([a], [b]) => b.length - a.length);
  const message = finding.message.replace(
    /(?<=\b(?:field|structure|dependency|file|directory) )`([^`]+)`/gi,
    (whole, name: string) => {
      const [from, to] = renames.find(([old]) => `${name}.`.startsWith(`${old}.`)) ?? [];
      return from === undefined ? whole : quote(`${to}${name.slice(from.length)}`);
    },
  );
  return { ...finding, message };
}

/** Checks the proposed classes and their descendants, and tells new findings from old ones. */
export function checkProposedClasses(
  sets: { before: SchemaSet; after: SchemaSet },
  proposed: readonly { file: ClassFile; previous: ClassFile | undefined; changes?: Change[] }[],
  validate: ShapeValidator,
): CheckedClasses {
  const files = new Set(proposed.map(({ file }) => file));
  const descendants = new Set(
    proposed
      .flatMap(({ file }) => descendantsOf(sets.after, file.name))
      .flatMap((name) => sets.after.classes.get(name) ?? [])
      .filter((file) => !files.has(file)),
  );

  const check = (
    file: ClassFile,
    previous: ClassFile | undefined,
    changes: Change[] = [],
  ): ReturnType<typeof splitByAge> => {
    const earlier = previous ? checkClass(previous, sets.before, validate) : [];
    return splitByAge(
      checkClass(file, sets.after, validate, previous),
      earlier.map((finding) => afterRenames(finding, changes)),
    );
  };
  const own = proposed.map(({ file, previous, changes }) => check(file, previous, changes));
  const inherited = [...descendants].map((file) => check(file, file));
  return {
    findings: [...own, ...inherited].flatMap(({ fresh }) => fresh),
    oldFindings: own.flatMap(({ old }) => old),
  };
}
