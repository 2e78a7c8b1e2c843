import { expect, it } from 'vitest';
import { usualDependencies } from '../../../core/set/usual-dependencies.ts';
import { classText, dependency } from '../../support/classes.ts';
import { exampleWithClasses } from '../../support/sets.ts';

const using = (name: string, keys: Parameters<typeof dependency>[1], on = 'rig_id') =>
  classText(name, { depends_on: [dependency(on, keys)] });

it('puts first what most classes require, also by inheritance, as most of them declare it', () => {
  const { set } = exampleWithClasses(
    using('a', { documentation: 'The rig of an a.' }),
    using('b', { documentation: 'The rig.' }),
    using('c', { documentation: '', must_refer_to_document_class: 'probe' }),
    using('parent', { mustBeNonEmpty: true }, 'room_id'),
    classText('child', { superclasses: ['parent'] }),
  );
  expect(usualDependencies(set).filter(({ name }) => /^(rig|room)_id/.test(name))).toEqual([
    { name: 'room_id', uses: 1, json: dependency('room_id', { mustBeNonEmpty: true }) },
    { name: 'rig_id', uses: 3, json: dependency('rig_id', { documentation: 'The rig.' }) },
  ]);
});
