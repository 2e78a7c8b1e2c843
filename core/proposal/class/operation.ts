import { readClass } from '../../class/model.ts';
import { parsedValue } from '../../json/parse.ts';
import { applyPatch, type PatchStep } from '../../json/patch.ts';
import { COMPACT, printJson } from '../../json/print.ts';
import type { TopicPath } from '../../set/topics.ts';

/** The classes among the operations of a proposal or a review, for what shows only classes. */
export function classesIn<T extends { kind: string }>(of: {
  operations: readonly T[];
}): Extract<T, { kind: 'class' }>[] {
  return of.operations.filter(
    (operation): operation is Extract<T, { kind: 'class' }> => operation.kind === 'class',
  );
}

/** Adds a class, or edits one. */
export interface ClassOperation {
  kind: 'class';
  /** The class file as the contributor wrote it. */
  text: string;
  /** The git blob id of the file it started from; null for a new class. */
  base: string | null;
  topic?: TopicPath;
  /** Where the contributor chose one. A new class otherwise joins its first superclass, and an edit stays. */
  family?: string;
}

/** An edit as its changes to its base, for a proposal whose whole files do not fit an issue. */
export interface ClassPatch extends Omit<ClassOperation, 'text' | 'base'> {
  name: string;
  base: string;
  patch: PatchStep[];
}

/** Undefined for a patch whose base is not among the texts, is another class, or does not take it. */
export function wholeOperation(
  operation: ClassOperation | ClassPatch,
  texts: ReadonlyMap<string, string>,
): ClassOperation | undefined {
  if ('text' in operation) return operation;
  const { name, patch, ...rest } = operation;
  const base = parsedValue(texts.get(operation.base));
  const json = base === undefined ? undefined : applyPatch(base, patch);
  const isNamed =
    json !== undefined && [base, json].every((state) => readClass(state ?? null).name === name);
  return isNamed ? { ...rest, text: printJson(json, COMPACT) } : undefined;
}
