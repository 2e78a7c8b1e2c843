import { expect, it } from 'vitest';
import { resolvedClass } from '../../../core/set/resolved-class.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { changed } from '../../support/layouts.ts';
import { checkoutOf } from '../../support/sets.ts';
import { termFiles } from '../../support/terms.ts';

it('has all that a class inherits, each entry with its class, and what is required on the way', () => {
  const files = termFiles();
  const path = Object.keys(files).find((name) => name.endsWith('/observation.json'))!;
  const text = changed(files[path], (json) => {
    json.require_inherited = ['label'];
    json.document_class.superclasses.push({ class_name: 'gone' });
  });
  const { set } = checkoutOf({ ...files, [path]: text });
  expect(resolvedClass(set, modelOf(set.classes.get('observation'))!)).toMatchObject({
    document_class: { class_name: 'observation', value_kind: { root: 'value', count: 1 } },
    ancestors: ['statement', 'base'],
    missing_ancestors: ['gone'],
    fields: [
      { name: 'id', declared_in: 'base' },
      { name: 'label', declared_in: 'base', mustBeNonEmpty: true, required_by: 'observation' },
      { name: 'variable', declared_in: 'statement' },
      { name: 'observed_at', declared_in: 'observation' },
    ],
    depends_on: [{ name: 'entity_id' }, { name: 'instrument_id' }],
  });
});
