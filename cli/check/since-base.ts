import { jsonOf, type FileTree } from '../../core/format/file-tree.ts';
import { checkChanges } from '../../core/rules/check-changes.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { splitByAge } from '../../core/rules/split-by-age.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { commitTree } from '../../repository/file-trees.ts';
import { gitText } from '../../repository/git.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { asOld, locate, setFileOf, type LocatedFinding } from './locate.ts';

export function treeAt(root: string, ref: string): FileTree {
  const tree = commitTree(root, ref);
  if (tree) return tree;
  throw new UnreadableInput(
    `git does not know the commit ${ref} in ${root}. In a workflow, check out with fetch-depth: 0.`,
  );
}

/** A registry that cannot be read would otherwise look as if nothing in it had changed. */
export function withReadableRegistries(set: SchemaSet, where: string): SchemaSet {
  const broken = [...set.metaFiles.values(), ...(set.termFiles ?? [])].find(
    (file) => jsonOf(file) === undefined,
  );
  if (!broken) return set;
  throw new UnreadableInput(
    `${broken.path} in ${where} is not valid JSON, so the sets cannot be compared.`,
  );
}

/** Undefined when the commit holds no usable set, as before a set's first commit. */
export function setAt({ root, set }: Checkout, ref: string): SchemaSet | undefined {
  // Compare with the merge base, as a pull request does, so later changes to `ref` do not count.
  const tree = treeAt(root, gitText(root, ['merge-base', '--end-of-options', ref, 'HEAD']) ?? ref);
  try {
    const earlier = readSchemaSet(tree, set.format.dir, set.format.given);
    compileShape(earlier.format.metaSchema);
    return earlier;
  } catch (error) {
    if (error instanceof UnreadableInput) return undefined;
    throw error;
  }
}

/** The set's findings and those of its changes, with what `ref` had already kept apart. */
export function checkSinceBase(checkout: Checkout, ref: string): LocatedFinding[] {
  const { set, validate } = checkout;
  const earlier = setAt(checkout, ref);
  const ofChanges = earlier ? checkChanges(earlier, set) : [];
  const { fresh, old } = splitByAge(
    checkSet(set, validate),
    earlier ? checkSet(earlier, compileShape(earlier.format.metaSchema)) : [],
    { before: earlier ?? set, after: set },
  );
  return [
    ...locate([...fresh, ...ofChanges], (path) => setFileOf(checkout, path)),
    ...locate(old, (path) => setFileOf(checkout, path)).map(asOld),
  ];
}
