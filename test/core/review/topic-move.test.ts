import { expect, it } from 'vitest';
import { summaryPhrases } from '../../../core/proposal/describe.ts';
import { editOf, fileOf, review } from '../../support/sets.ts';

it('counts a move to another topic as a change', () => {
  const moved = { ...editOf(fileOf('subject')), topic: ['analyses', 'spikes'] };
  expect(summaryPhrases(review([moved]))[0]).toBe('Updates `subject` with 1 change');
});
