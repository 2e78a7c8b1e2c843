import { newValueKind, usualKind } from '../../../../core/guide/new-value-kind.ts';
import { printJson } from '../../../../core/json/print.ts';
import type { Operation } from '../../../../core/proposal/proposal.ts';
import { changed } from '../../../support/layouts.ts';
import { addition, review } from '../../../support/sets.ts';
import { addTerm, withTermSet } from '../../../support/terms.ts';
import { addPrefix, admit, bind } from '../../../support/vocabulary.ts';
import type { Cases } from './runs.ts';

const proposing =
  (...operations: Operation[]) =>
  () =>
    review(operations, withTermSet).findings;

function kindWith(change: (json) => unknown) {
  const { set } = withTermSet;
  const json = newValueKind(set, usualKind(set)!, 'current', { node: 'om:volt', name: 'volt' });
  return proposing(addition(changed(printJson(json), change)));
}

export const VOCABULARY_CASES: Cases = {
  'prefix-entry': [
    [proposing(addPrefix('G O')), '/name', 'has to start with a letter'],
    [proposing(addPrefix('taxon')), '/name', 'already stands for the prefix `NCBITaxon`'],
    [proposing(addPrefix('MP', { label: ' ' })), '/label', 'needs the full name'],
    [
      proposing(addPrefix('MP', { uri_base: 'javascript:alert(1)//' })),
      '/uri_base',
      'has to start with `http://`',
    ],
    [
      proposing(addPrefix('MP', { uri_base: 'https://example.org' })),
      '/uri_base',
      'a `/` after its host',
    ],
    [
      proposing(addPrefix('MP', { uri_base: 'https://purl.obolibrary.org/obo/UBERON_' })),
      '/uri_base',
      'is already the address of',
    ],
    [proposing(addPrefix('MP', { pattern: '(\\d)\\1' })), '/pattern', 'linear time'],
    [proposing(addPrefix('MP', { uri_style: 'other' })), '/uri_style', 'is not one of'],
    [proposing(addPrefix(), addPrefix('mp')), '/name', 'twice'],
    [
      proposing({
        kind: 'prefix',
        name: 'UBERON',
        values: { pattern: '\\d' },
        base: {
          pattern:
            withTermSet.set.format.prefixes.find(({ key }) => key === 'uberon')?.pattern ?? null,
        },
      }),
      '/pattern',
      '`primary visual cortex`',
    ],
  ],
  'binding-change': [
    [
      proposing(admit('biological sex', 'values', [], ['female', 'male'])),
      '/values',
      'would be empty',
    ],
    [
      proposing(bind('biological sex', { root_node: 'PATO:0000047' }, {})),
      '/root_node',
      'both a list of values and a root',
    ],
    [proposing(bind('firing rate', { class: 'entity' })), '/class', 'is no statement'],
    [proposing(bind('firing rate', { value_kind: 'base' })), '/value_kind', 'is no value kind'],
    [proposing(bind('firing rate', {})), '/class', 'says nothing'],
    [
      () => review([bind('x', { class: 'base' })]).findings,
      '',
      'has no readable registry of bindings',
    ],
  ],
  'row-registered': [
    [proposing(admit('mass', 'source_units', ['gram'])), '', 'just as proposed'],
    [
      proposing(addPrefix('uberon', { uri_base: 'http://purl.obolibrary.org/obo/UBERON_' })),
      '',
      'is left out',
    ],
  ],
  'unit-missing': [
    [
      proposing(addTerm('centimetre')),
      '/0/canonical_unit',
      'the canonical unit `metre` and the factor 0.01',
    ],
    [proposing(addTerm('lux', { node: 'om:lux' })), '/0/canonical_unit', 'reads as a unit'],
    [proposing(admit('mass', 'source_units', ['device'])), '/source_units', 'has no conversion'],
  ],
  'value-unit': [
    [kindWith((json) => delete json.canonical), '/canonical', 'names no canonical unit'],
    [
      kindWith((json) => (json.canonical[0].unit = { node: '', name: 'ampere' })),
      '/canonical/0/unit',
      'is not a registered term',
    ],
  ],
};
