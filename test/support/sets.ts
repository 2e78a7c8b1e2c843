import { diffArrays } from 'diff';
import { createHash } from 'node:crypto';
import { openCheckout, type Checkout } from '../../actions/checkout/open-checkout.ts';
import { readSetFiles } from '../../actions/checkout/read-set.ts';
import { writeIssue } from '../../core/issue/write-issue.ts';
import type { BaseTexts, ProposedClass } from '../../core/review/proposal.ts';
import { reviewProposal, type Review } from '../../core/review/review.ts';
import { classPath, readSchemaSet, type ClassFile } from '../../core/set/schema-set.ts';
import { edited, modelFrom, type Edit } from './classes.ts';
import { projectRoot, realRepo } from './fixtures.ts';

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

/** The example set in memory, with files added, replaced, or removed by `null`. */
export function exampleWith(files: Record<string, string | null>): Checkout {
  const sources = [
    ...readSetFiles(projectRoot, SET_DIR).filter(({ path }) => !Object.hasOwn(files, path)),
    ...Object.entries(files).flatMap(([path, text]) =>
      text === null ? [] : { path, text, blobId: blobIdOf(text) },
    ),
  ];
  return { ...example, set: readSchemaSet(SET_DIR, sources) };
}

/** The example set with these classes, each in its right place. The index is left as it is. */
export function exampleWithClasses(...texts: string[]): Checkout {
  const pathOf = (text: string): string => classPath(modelFrom(text).tier, modelFrom(text).name);
  return exampleWith(Object.fromEntries(texts.map((text) => [pathOf(text), text])));
}

export function fileOf(name: string, { set }: Checkout = example): ClassFile {
  const file = set.classes.get(name);
  if (!file) throw new Error(`The set has no class ${name}.`);
  return file;
}

export function addition(text: string): ProposedClass {
  return { text, base: null };
}

export function editOf(file: ClassFile, ...edits: Edit[]): ProposedClass {
  return { text: edited(file.text, ...edits), base: file.blobId };
}

export function review(classes: ProposedClass[], on = example, baseTexts?: BaseTexts): Review {
  return reviewProposal(on.set, { classes }, on.validate, baseTexts);
}

export function issueBody(classes: ProposedClass[], rationale = '', on = example): string {
  return writeIssue({ classes, rationale }, review(classes, on)).body;
}

/** What a review would write to a path within the set: undefined for nothing, null to delete. */
export function written({ files }: Review, path: string): string | null | undefined {
  return files.find((file) => file.path === `${SET_DIR}/${path}`)?.text;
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
