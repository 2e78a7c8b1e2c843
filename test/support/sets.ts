import { diffArrays } from 'diff';
import { createHash } from 'node:crypto';
import type { DocumentClass } from '../../core/class/model.ts';
import { isInside, type FileTree } from '../../core/format/file-tree.ts';
import { classPath } from '../../core/format/folders.ts';
import { maturityOf } from '../../core/format/format.ts';
import { writeIssue } from '../../core/issue/write-issue.ts';
import { classesIn, type ClassOperation } from '../../core/proposal/class/operation.ts';
import type { BaseTexts } from '../../core/proposal/kind.ts';
import type { Operation } from '../../core/proposal/proposal.ts';
import { reviewProposal } from '../../core/proposal/review.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import type { ClassFile } from '../../core/set/schema-set.ts';
import { openCheckout, type Checkout } from '../../repository/open-checkout.ts';
import { edited, modelFrom, type Edit } from './classes.ts';
import { familyRepo, projectRoot, realRepo, sampleRepo } from './fixtures.ts';
import { CONFIG, familyFiles, filesOf } from './layouts.ts';
import { worded } from './messages.ts';

export const SET_DIR = 'schemas/V_delta';

export const example: Checkout = openCheckout(projectRoot);

let realCheckout: Checkout | undefined;

/** Call it only in a test that `hasFixtures` guards. */
export function real(): Checkout {
  return (realCheckout ??= openCheckout(realRepo));
}

export function blobIdOf(text: string): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0${text}`)
    .digest('hex');
}

/** A repository in memory. A `null` file is left out. */
export function treeOf(files: Record<string, string | null>): FileTree {
  const paths = Object.keys(files)
    .filter((path) => files[path] !== null)
    .sort();
  return {
    describe: (path) => path,
    list: (folder) => paths.filter((path) => isInside(path, folder)),
    read: (wanted) =>
      wanted.flatMap((path) =>
        typeof files[path] === 'string'
          ? { path, text: files[path], blobId: blobIdOf(files[path]) }
          : [],
      ),
  };
}

/** Compiling a meta-schema takes longer than most tests do, and few of them change it. */
const validators = new Map<string, Checkout['validate']>();

/** The set that the files' own config names. */
export function checkoutOf(files: Record<string, string | null>): Checkout {
  const set = readSchemaSet(treeOf(files), JSON.parse(files[CONFIG] ?? '').schemaDir);
  const key = JSON.stringify(set.format.metaSchema);
  if (!validators.has(key)) validators.set(key, compileShape(set.format.metaSchema));
  return { root: '', set, validate: validators.get(key)! };
}

export const family: Checkout = openCheckout(familyRepo);

let sampleCheckout: Checkout | undefined;

/** Call it only in a test that `hasFixtures` guards. */
export function sample(): Checkout {
  return (sampleCheckout ??= openCheckout(sampleRepo));
}

/** The family example with files added, replaced, or removed by `null`. Paths are from the root. */
export function familyWith(files: Record<string, string | null>): Checkout {
  return checkoutOf({ ...familyFiles(), ...files });
}

const exampleFiles = filesOf(projectRoot, SET_DIR);

/** The example set with files added, replaced, or removed by `null`. Paths may be from the set's folder. */
export function exampleWith(files: Record<string, string | null>): Checkout {
  const changes = Object.entries(files).map(([path, text]) => [
    isInside(path, SET_DIR) ? path : `${SET_DIR}/${path}`,
    text,
  ]);
  return {
    ...example,
    set: readSchemaSet(treeOf({ ...exampleFiles, ...Object.fromEntries(changes) }), SET_DIR),
  };
}

/** The example set with these classes, each in its right place. The index is left as it is. */
export function exampleWithClasses(...texts: string[]): Checkout {
  const { format } = example.set;
  const pathOf = ({ name, json }: DocumentClass): string =>
    classPath(format, maturityOf(format, json), name);
  return exampleWith(Object.fromEntries(texts.map((text) => [pathOf(modelFrom(text)), text])));
}

export function fileOf(name: string, { set }: Checkout = example): ClassFile {
  const file = set.classes.get(name);
  if (!file) throw new Error(`The set has no class ${name}.`);
  return file;
}

export function addition(text: string): ClassOperation {
  return { kind: 'class', text, base: null };
}

export function editOf(file: ClassFile, ...edits: Edit[]): ClassOperation {
  return { kind: 'class', text: edited(file.text, ...edits), base: file.blobId };
}

export const DECISION = { approver: 'maintainer', day: '2026-10-21' };

/** With its classes apart, and the files that an approval would write. */
export function review(operations: Operation[], on = example, baseTexts?: BaseTexts) {
  const result = reviewProposal(on.set, { operations }, on.validate, baseTexts);
  return {
    ...result,
    findings: worded(result.findings),
    oldFindings: worded(result.oldFindings),
    classes: classesIn(result),
    files: result.write(DECISION),
  };
}

export type TestReview = ReturnType<typeof review>;

export function issueBody(operations: Operation[], rationale = '', on = example): string {
  return writeIssue({ operations, rationale }, review(operations, on)).body;
}

/** What a review would write to a path from the root or within the example set: undefined for nothing, null to delete. */
export function written({ files }: TestReview, path: string): string | null | undefined {
  return files.find((file) => [path, `${SET_DIR}/${path}`].includes(file.path))?.text;
}

/** The lines of a diff, each after its `-` or `+`. */
export function changedLines(
  before: string | undefined,
  after: string | null | undefined,
): string[] {
  return diffArrays((before ?? '').split('\n'), (after ?? '').split('\n'))
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) => value.map((line) => `${added ? '+' : '-'}${line}`));
}
