import { resolve } from 'node:path';
import type { DocumentClass } from '../../core/class/model.ts';
import { parseClass } from '../../core/class/parse-class.ts';
import { jsonOf, type FileTree, type SourceFile } from '../../core/format/file-tree.ts';
import { checkChanges } from '../../core/rules/check-changes.ts';
import { checkSet } from '../../core/rules/check-set.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { splitByAge } from '../../core/rules/split-by-age.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import { type SchemaSet, modelOf, withClasses } from '../../core/set/schema-set.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { commitTree } from '../../repository/file-trees.ts';
import { gitText } from '../../repository/git.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { readSetIn } from '../../repository/read-set.ts';
import { printMessage } from '../outcome.ts';
import { asOld, locate, setFileOf, type LocatedFinding } from './locate.ts';
import { logLine } from './report.ts';

export function treeAt(root: string, ref: string): FileTree {
  const tree = commitTree(root, ref);
  if (tree) return tree;
  throw new UnreadableInput(
    `git does not know the commit ${ref} in ${resolve(root)}. In a workflow, check out with fetch-depth: 0.`,
  );
}

/** A registry or an index that cannot be read would look as if nothing in it had changed. */
function unreadableFile({ metaFiles, termFiles = [], index }: SchemaSet): SourceFile | undefined {
  return [...metaFiles.values(), ...termFiles, index].find(
    (file) => file && jsonOf(file) === undefined,
  );
}

export function withReadableRegistries(set: SchemaSet, where: string): SchemaSet {
  const broken = unreadableFile(set);
  if (!broken) return set;
  throw new UnreadableInput(
    `${broken.path} in ${where} is not valid JSON, so the sets cannot be compared.`,
  );
}

/** Gives each class that `commit` cannot read its last state that could be, as the history does. */
export function withLastReadable(root: string, commit: string, set: SchemaSet): SchemaSet {
  const lastReadable = (path: string): DocumentClass | undefined => {
    const log = gitText(root, [
      'log',
      '--first-parent',
      '--format=%H',
      '--end-of-options',
      commit,
      '--',
      path,
    ]);
    for (const earlier of log?.split('\n') ?? []) {
      const parsed = parseClass(gitText(root, ['show', `${earlier}:./${path}`]) ?? '');
      if (parsed.kind === 'parsed') return parsed.model;
    }
    return undefined;
  };
  const broken = [...set.classes.values()].filter((file) => !modelOf(file));
  return withClasses(
    set,
    broken.map((file) => ({ ...file, lastReadable: lastReadable(file.path) })),
  );
}

/** Where the working tree's branch left `ref`. A shallow clone may not have that commit. */
export function mergeBase(root: string, ref: string): string | undefined {
  return gitText(root, ['merge-base', '--end-of-options', ref, 'HEAD']);
}

/** Undefined when the commit holds no usable set, as before a set's first commit. */
export function setAt({ root, set }: Checkout, ref: string): SchemaSet | undefined {
  // Compare with the merge base, as a pull request does, so later changes to `ref` do not count.
  const tree = treeAt(root, mergeBase(root, ref) ?? ref);
  try {
    // The set's folder may have had another name then.
    const earlier =
      tree.list(set.format.dir).length > 0
        ? readSchemaSet(tree, set.format.dir, set.format.given)
        : readSetIn(tree);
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
  const found = setAt(checkout, ref);
  const earlier =
    found && withLastReadable(checkout.root, mergeBase(checkout.root, ref) ?? ref, found);
  const broken = earlier && unreadableFile(earlier);
  const gap = earlier
    ? broken && `${broken.path} in ${ref} is not valid JSON, so changes to it were not checked.`
    : `${ref} has no readable set, so versions and breaking changes were not checked.`;
  if (gap) printMessage(logLine(`warning: ${gap}`));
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
