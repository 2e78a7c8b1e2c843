/** @file Renames, retires or removes a class. It says only what is meant, and the review works out what has to follow. */

import { member, textAt, textsIn } from '../../json/value.ts';
import {
  isFlag,
  isListOf,
  isText,
  type Row,
  type RowOperation,
  type RowShape,
} from '../row/operation.ts';

export const REFACTORING_ACTIONS = ['rename', 'retire', 'remove'] as const;

export interface Refactoring {
  name: string;
  action: (typeof REFACTORING_ACTIONS)[number];
  /** The new name. */
  to: string;
  /** A rename raises the major version of each class that it edits, unless this is set. */
  keepsVersions: boolean;
  successors: string[];
}

export const refactoringShape: RowShape = {
  kind: 'refactoring',
  nouns: { singular: 'refactoring', plural: 'refactorings', beforeName: 'the class' },
  keys: {
    action: {
      label: 'Action',
      accepts: (value) => REFACTORING_ACTIONS.some((action) => action === value),
    },
    to: { label: 'New name', accepts: isText },
    keeps_versions: { label: 'Keeps the versions', accepts: isFlag },
    successors: { label: 'Successors', accepts: isListOf(isText) },
  },
};

export function refactoringOperation({
  name,
  action,
  to = '',
  keepsVersions,
  successors = [],
}: Pick<Refactoring, 'name' | 'action'> & Partial<Refactoring>): RowOperation {
  const values = {
    action,
    ...(action === 'rename' && { to }),
    ...(keepsVersions && { keeps_versions: true }),
    ...(successors.length > 0 && { successors }),
  };
  return { kind: 'refactoring', name, values, base: null };
}

/** Undefined for one that names no action. Keys of another action are left out. */
export function readRefactoring({ name, values }: Row): Refactoring | undefined {
  const action = REFACTORING_ACTIONS.find((known) => known === values.action);
  return (
    action && {
      name,
      action,
      to: action === 'rename' ? textAt(values, 'to').trim() : '',
      keepsVersions: values.keeps_versions === true,
      successors: action === 'retire' ? [...new Set(textsIn(member(values, 'successors')))] : [],
    }
  );
}

export function refactoringsIn<T extends { kind: string }>(of: {
  operations: readonly T[];
}): Extract<T, { kind: 'refactoring' }>[] {
  return of.operations.filter(
    (own): own is Extract<T, { kind: 'refactoring' }> => own.kind === 'refactoring',
  );
}
