import type { Operation } from '../../../../core/proposal/proposal.ts';
import { remove, rename, retire } from '../../../support/refactorings.ts';
import { editOf, example, family, fileOf, review } from '../../../support/sets.ts';
import { withTermSet } from '../../../support/terms.ts';
import type { Cases } from './runs.ts';

const proposing =
  (operation: Operation, on = withTermSet) =>
  () =>
    review([operation], on).findings;

export const REFACTORING_CASES: Cases = {
  refactoring: [[proposing(rename('length', 'distance')), '', 'defines a type']],
  'class-needed': [
    [proposing(remove('entity')), '', 'A dependency points to it in `observation`, `statement`'],
  ],
  'class-still-named': [[proposing(retire('entity')), '', 'which is still in use']],
  'successors-unrecorded': [
    [
      proposing(retire('virus_injection', 'probe_insertion'), example),
      '/successors',
      'only this proposal',
    ],
  ],
  'class-changed-meanwhile': [
    [
      proposing(
        editOf(fileOf('movie', family), [['fields', 0, 'documentation'], 'Another.']),
        family,
      ),
      '',
      '`movie` is retired',
    ],
  ],
};
