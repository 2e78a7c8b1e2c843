import type { Json, JsonObject } from '../../../../core/json/value.ts';
import { checkProposal } from '../../../../core/proposal/review.ts';
import { checkSet } from '../../../../core/rules/check-set.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import type { Rule } from '../../../../core/rules/rules.ts';
import { classText, fieldOfType, type ClassOptions, type Edit } from '../../../support/classes.ts';
import { addition, editOf, example, exampleWith, fileOf, review } from '../../../support/sets.ts';

/** What to run, and the pointer and message of the one finding of its rule. */
export type Case = [run: () => Finding[], pointer: string, message: string];
export type Cases = Partial<Record<Rule, Case[]>>;

export const NAME = '/document_class/class_name';
export const VERSION = '/document_class/class_version';
export const PARENT = '/document_class/superclasses/0/class_name';
export const subject = fileOf('subject');

export const text = (json: string) => () =>
  checkProposal(example.set, { operations: [addition(json)] }, example.validate).findings;
export const adding = (options: ClassOptions, name = 'sample') => text(classText(name, options));
export const fields = (...list: Json[]) => adding({ fields: list });
export const withField = (type: string, keys: JsonObject) =>
  fields(fieldOfType('depth', type, keys));
export const editing =
  (...edits: Edit[]) =>
  () =>
    review([editOf(subject, ...edits)]).findings;
export const inSet = (files: Record<string, string | null>) => () =>
  checkSet(exampleWith(files).set, example.validate);
