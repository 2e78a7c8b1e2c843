import { diffClasses } from '../../core/changes/diff-classes.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { toFindings } from '../../core/rules/finding.ts';
import { compareFormats, formatFindings } from '../../core/rules/format-changes.ts';
import { splitByAge } from '../../core/rules/split-by-age.ts';
import { removalFinding, versionFindings } from '../../core/rules/versioning.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { commitTree } from '../../repository/file-trees.ts';
import { gitText } from '../../repository/git.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { asOld, locate, setFileOf, type LocatedFinding } from './locate.ts';

/** Undefined when the commit holds no usable set, as before a set's first commit. */
export function setAt({ root, set }: Checkout, ref: string): SchemaSet | undefined {
  // Compare with the merge base, as a pull request does, so later changes to `ref` do not count.
  const commit = gitText(root, ['merge-base', '--end-of-options', ref, 'HEAD']) ?? ref;
  const tree = commitTree(root, commit);
  if (!tree) {
    throw new UnreadableInput(
      `git does not know the commit ${ref} in ${root}. In a workflow, check out with fetch-depth: 0.`,
    );
  }
  try {
    const earlier = readSchemaSet(tree, set.format.dir, set.format.given);
    compileShape(earlier.format.metaSchema);
    return earlier;
  } catch (error) {
    if (error instanceof UnreadableInput) return undefined;
    throw error;
  }
}

/** The set's findings and its version bumps, with what `ref` had already kept apart. */
export function checkSinceBase(checkout: Checkout, ref: string): LocatedFinding[] {
  const { set, validate } = checkout;
  const earlier = setAt(checkout, ref);
  const bumps = [...set.classes.values()].flatMap((file) => {
    const [before, after] = [modelOf(earlier?.classes.get(file.name)), modelOf(file)];
    if (!before || !after) return [];
    return toFindings(
      file,
      versionFindings(before.version, after.version, diffClasses(before, after, set.format)),
    );
  });
  const removals = [...(earlier?.classes.values() ?? [])]
    .filter(({ name }) => !set.classes.has(name))
    .flatMap((file) => toFindings(file, [removalFinding(file.name)]));
  const format = earlier ? formatFindings(compareFormats(earlier, set)) : [];
  const { fresh, old } = splitByAge(
    checkSet(set, validate),
    earlier ? checkSet(earlier, compileShape(earlier.format.metaSchema)) : [],
    { before: earlier ?? set, after: set },
  );
  return [
    ...locate([...fresh, ...bumps, ...removals, ...format], (path) => setFileOf(checkout, path)),
    ...locate(old, (path) => setFileOf(checkout, path)).map(asOld),
  ];
}
