import type { Operation } from '../../../../core/proposal/proposal.ts';
import { checkChanges } from '../../../../core/rules/check-changes.ts';
import { checkSet } from '../../../../core/rules/check-set.ts';
import { changed, type Files } from '../../../support/layouts.ts';
import { checkoutOf, family, review } from '../../../support/sets.ts';
import {
  addTerm,
  changeTerm,
  filesWithRows,
  termFiles,
  TERMS,
  withTermSet,
} from '../../../support/terms.ts';
import { admit, bind } from '../../../support/vocabulary.ts';
import type { Cases } from './runs.ts';

const proposing =
  (...operations: Operation[]) =>
  () =>
    review(operations, withTermSet).findings;
const inFiles = (files: () => Files) => () =>
  checkSet(checkoutOf(files()).set, withTermSet.validate);
const sinceExample = (files: () => Files) => () =>
  checkChanges(withTermSet.set, checkoutOf(files()).set);
/** The first row is `second`, and the second `millisecond`. */
const withRow = (values: object, at = 1) =>
  inFiles(() => filesWithRows((rows) => Object.assign(rows[at]!, values)));
const withBinding = (change: Parameters<typeof changed>[1]) => ({
  ...termFiles(),
  [TERMS.bindings]: changed(termFiles()[TERMS.bindings], change),
});

export const TERM_CASES: Cases = {
  'registry-breaking': [
    [
      sinceExample(() => withBinding(({ unit_bindings }) => unit_bindings[0].source_units.pop())),
      '/unit_bindings/0',
      'no longer lists',
    ],
    [sinceExample(() => filesWithRows((rows) => rows.pop())), '', 'is removed. This is a breaking'],
    [
      sinceExample(() => ({
        ...termFiles(),
        [TERMS.prefixes]: changed(
          termFiles()[TERMS.prefixes],
          ({ prefixes }) => delete prefixes.ncit,
        ),
      })),
      '',
      'The prefix `NCIT` is removed',
    ],
  ],
  'term-name': [
    [proposing(addTerm(' _ ')), '/0/name', 'has no name'],
    [proposing(addTerm('uberon:0000955')), '/0/name', 'is an id'],
    [withRow({ synonyms: [' '] }), '/terms/1/synonyms', 'empty synonym'],
  ],
  'term-id': [
    [withRow({ node: 'nonsense' }), '/terms/1/node', 'should read `prefix:id`'],
    [
      withRow({ node: 'OM:millisecond-Time' }),
      '/terms/1/node',
      'has to be written `om:millisecond-Time`',
    ],
    [
      proposing(addTerm('lick', { node: 'MESH:D1' })),
      '/0/node',
      'Propose the prefix with this term',
    ],
    [proposing(addTerm('lick', { node: 'UBERON:12x' })), '/0/node', 'has to be only digits'],
    [
      proposing(addTerm('lick', { equivalent: ['lick'] })),
      '/0/equivalent',
      'should read `prefix:id`',
    ],
  ],
  'term-duplicate': [
    [withRow({ node: 'om:second-Time' }), '/terms/1/node', 'already the id of `second`'],
    [withRow({ name: 'Sec-ond' }), '/terms/1/name', 'already the name of `second`'],
    [withRow({ synonyms: [' Minute '] }), '/terms/1/synonyms', 'already the name of `minute`'],
    [
      withRow({ equivalent: ['taxon:10090'] }),
      '/terms/1/equivalent',
      'already the id of `Mus musculus`',
    ],
    [proposing(addTerm('lick'), addTerm('lick')), '/1/name', 'listed twice'],
    [
      proposing(addTerm('Mouse', { node: 'NCIT:C14238' })),
      '/0/name',
      'already a synonym of `Mus musculus`',
    ],
    [
      proposing(addTerm('lick', { synonyms: ['v1'] })),
      '/0/synonyms',
      'already a synonym of `primary visual cortex`',
    ],
    [proposing(addTerm('lick', { synonyms: ['LICK'] })), '/0/synonyms', 'its own name'],
    [proposing(addTerm('firing_rate', { node: 'NCIT:C1' })), '/0/name', 'propose a change to it'],
    [
      proposing(changeTerm('firing rate', { node: 'pato:0001334' })),
      '/0/node',
      'already the id of `diameter`',
    ],
    [
      proposing(addTerm('a', { equivalent: ['GO:1'] }), addTerm('b', { equivalent: ['go:1'] })),
      '/1/equivalent',
      'already an equivalent of `a`',
    ],
  ],
  'term-definition': [
    [proposing(addTerm('lick', { definition: ' ' })), '/0/definition', 'has no id'],
    [withRow({ node: 'EMPTY:1', definition: '' }), '/terms/1/definition', 'is minted'],
    [
      proposing(changeTerm('firing rate', { definition: '' })),
      '/0/definition',
      'needs a definition',
    ],
  ],
  'term-reference': [
    [
      withRow({ canonical_unit: { node: 'om:second-Time', name: 'seconds' } }),
      '/terms/1/canonical_unit',
      'is registered as `second`',
    ],
    [
      withRow({ number_unit: { node: 'om:hour', name: 'hour' } }),
      '/terms/1/number_unit',
      'not a registered term',
    ],
    [
      proposing(changeTerm('day', { obsolete: 'om:week' })),
      '/0/obsolete',
      'not the id of another registered term',
    ],
    [
      proposing(changeTerm('day', { obsolete: 'om:day' })),
      '/0/obsolete',
      'not the id of another registered term',
    ],
    [proposing(changeTerm('day', { obsolete: '' })), '/0/obsolete', 'names no term'],
  ],
  'term-binding': [
    [
      inFiles(() => withBinding((json) => (json.unit_bindings[0].source_units[0].name = 'Gram'))),
      '/unit_bindings/0/source_units/0',
      'is registered as `gram`',
    ],
    [
      inFiles(() => withBinding((json) => (json.unit_bindings[0].variable.node = ''))),
      '/unit_bindings/0/variable',
      'is registered as `mass`',
    ],
    [
      proposing(admit('mass', 'source_units', ['stone'])),
      '/source_units',
      'is not a registered term',
    ],
    [proposing(admit('biological sex', 'values', ['body weight'])), '/values', 'is obsolete'],
    [
      proposing(bind('pupil diametr', { class: 'observation' })),
      '/name',
      'Did you mean `pupil diameter`?',
    ],
  ],
  'term-row': [
    [withRow({ factor: undefined, offset: 1 }), '/terms/1', 'lacks `factor` and has `offset`'],
    [withRow({ status: 'staged' }), '/terms/1/status', 'has to be `decided`'],
    [withRow({ synonyms: 'ms' }), '/terms/1/synonyms', 'a list of texts'],
    [() => review([addTerm('lick')], family).findings, '/0/definition', 'have no such key'],
  ],
  'term-copy': [
    [
      inFiles(() => ({
        ...termFiles(),
        [TERMS.copy]: changed(termFiles()[TERMS.copy], ({ terms }) => (terms[2].factor = 6)),
      })),
      '/terms/2',
      'first differs at `minute`',
    ],
    [
      inFiles(() => ({
        ...termFiles(),
        [TERMS.copy]: changed(termFiles()[TERMS.copy], ({ terms }) => terms.pop()),
      })),
      '/terms',
      'first differs at `device`',
    ],
  ],
  'term-text': [
    [proposing(addTerm('lick', { definition: 'a\u202Eb' })), '/0/definition', 'control character'],
    [proposing(addTerm('a'.repeat(251))), '/0/name', 'longer than 250'],
  ],
  'term-dataset': [
    [proposing({ ...addTerm('lick'), usedIn: ' ' }), '/first_used_in', 'Name the dataset'],
  ],
  'term-change': [
    [proposing(changeTerm('day', { node: 'om:week' })), '/0/node', `in \`${TERMS.source}\``],
    [proposing({ ...addTerm('lick'), base: addTerm('lick').term }), '/0/name', 'has no such term'],
    [proposing(addTerm('lick', { obsolete: 'om:day' })), '/0/obsolete', 'cannot be obsolete'],
  ],
  'term-registry': [
    [() => review([addTerm('lick')]).findings, '', 'has no term registry'],
    [
      () =>
        review(
          [addTerm('lick')],
          checkoutOf({ ...termFiles(), [TERMS.source]: `<<<<<<<\n${termFiles()[TERMS.source]}` }),
        ).findings,
      '',
      'is not valid JSON',
    ],
  ],
  'term-registered': [
    [proposing(addTerm('Firing-Rate')), '/0/name', 'is registered as `firing rate`'],
    [proposing(addTerm('mouse')), '/0/name', 'as a synonym of `Mus musculus`'],
    [
      proposing(addTerm('Mus muscullus', { node: 'taxon:10090' })),
      '/0/node',
      'is registered as `Mus musculus`',
    ],
    [proposing(addTerm('body weight')), '/0/name', 'obsolete: use `mass`'],
  ],
  'term-near': [
    [proposing(addTerm('pupil diameters')), '/0/name', 'the registered `pupil diameter`'],
    [proposing(addTerm('diameter, pupil')), '/0/name', 'the registered `pupil diameter`'],
    [proposing(addTerm('isoflourane')), '/0/name', 'the registered `isoflurane`'],
    [proposing(addTerm('lick'), addTerm('licks')), '/1/name', 'which is proposed too'],
    [proposing(addTerm('lick'), addTerm('lick.')), '/1/name', 'which is proposed too'],
    [proposing(addTerm('lick'), addTerm('ｌｉｃｋ')), '/1/name', 'which is proposed too'],
  ],
  'term-slip': [
    [proposing(addTerm('cortex', { node: 'UBERON:956' })), '/0/node', 'another number of digits'],
    [proposing(addTerm('cortex', { definition: 'UBERON:0000956' })), '/0/definition', 'only an id'],
    [proposing(changeTerm('day', { synonyms: ['t, days'] })), '/0/synonyms', 'counts as one'],
  ],
};
