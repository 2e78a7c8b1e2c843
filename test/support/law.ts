/** @file The law of operations: those from A to B, applied to A, give B. */
import { compareSets } from '../../core/compare/compare-sets.ts';
import { jsonOf, type FileTree } from '../../core/format/file-tree.ts';
import { contentKey } from '../../core/json/compare.ts';
import { notCarried } from '../../core/proposal/not-carried.ts';
import { operationsBetween } from '../../core/proposal/proposal.ts';
import { hasErrors, reviewProposal } from '../../core/proposal/review.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { isError } from '../../core/rules/finding.ts';
import { isRetired } from '../../core/set/dispositions.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import { bindingFileOf, prefixEntries } from '../../core/set/registry-files.ts';
import { modelOf, type SchemaSet } from '../../core/set/schema-set.ts';
import { topicsOfClass } from '../../core/set/topics.ts';
import { bindingRows } from '../../core/terms/bindings.ts';
import { DECISION, treeOf } from './sets.ts';

/** A set's records, read without the comparison that is under test. An approval sets `decided`. */
export function recordsOf(set: SchemaSet) {
  const { classes, registry, topics } = set;
  return {
    bindings: bindingRows(jsonOf(bindingFileOf(set))).map(({ json }) => contentKey(json)),
    prefixes: contentKey(prefixEntries(set)),
    classes: [...classes.values()].map((file) => ({
      path: file.path,
      content: contentKey(modelOf(file)?.json ?? null),
      topics: topicsOfClass(topics?.text, file.name),
      isRetired: isRetired(set, file.name),
    })),
    terms: Object.fromEntries(
      (registry?.terms ?? []).map((term) => [term.name, { ...term, decided: '' }]),
    ),
  };
}

/** Why a step cannot be carried, or else the set that its operations make. */
export function carry(tree: FileTree, before: SchemaSet, after: SchemaSet) {
  const diff = compareSets(before, after);
  const operations = operationsBetween(before, after, diff);
  const review = reviewProposal(before, { operations }, compileShape(before.format.metaSchema));
  const written = hasErrors(review) ? undefined : review.write(DECISION);
  const causes = notCarried({ before, after }, diff, written).map(({ cause }) => cause);
  const errors = review.findings.filter(isError).map(({ rule }) => rule);
  const obstacles = [...new Set([...causes, ...errors])].sort();
  const files = [...tree.read(tree.list('')), ...(written ?? [])];
  const result =
    obstacles.length === 0
      ? readSchemaSet(
          treeOf(Object.fromEntries(files.map(({ path, text }) => [path, text]))),
          before.format.dir,
        )
      : undefined;
  return { operations, obstacles, result };
}
