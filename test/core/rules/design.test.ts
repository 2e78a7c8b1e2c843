import { describe, expect, it } from 'vitest';
import { readTextSource } from '../../../core/import/read-source.ts';
import { printFile } from '../../../core/json/print.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { exampleDocument } from '../../../web/viewer/example-document.ts';
import { classText, documentation, fieldOfType } from '../../support/classes.ts';
import { hasFixtures } from '../../support/fixtures.ts';
import {
  addition,
  checkoutOf,
  editOf,
  exampleWithClasses,
  family,
  fileOf,
  real,
  review,
} from '../../support/sets.ts';
import { novemberFiles, withTermSet } from '../../support/terms.ts';
import { DESIGN_CASES, editOfRig, withRigs } from './cases/design.ts';

const DESIGN_RULES = Object.keys(DESIGN_CASES);

describe.for([
  ['the family example', () => family],
  ['the term example', () => withTermSet],
  ['V_delta', real],
  ['November', () => checkoutOf(novemberFiles())],
] as const)('in %s', ([name, open]) => {
  it.skipIf(!name.includes('example') && !hasFixtures)(
    'rewording every class brings no advice on design',
    () => {
      const on = open();
      const edits = [...on.set.classes.values()]
        .filter((file) => modelOf(file)?.fields.length)
        .map((file) => editOf(file, documentation(0, 'Reworded.')));
      const findings = [...review(edits, on).findings, ...checkSet(on.set, on.validate)];
      expect(findings.filter(({ rule }) => DESIGN_RULES.includes(rule))).toEqual([]);
    },
  );
});

it('is content when a proposal changes all copies of a structure', () => {
  const on = withRigs();
  expect(review([editOfRig('rig', on), editOfRig('headstage', on)], on).findings).toEqual([]);
});

it('does not advise against a measurement in a set without value kinds', () => {
  expect(
    review([addition(classText('lick', { fields: [fieldOfType('onset', 'double')] }))]).findings,
  ).toEqual([]);
});

describe('a document', () => {
  const document = exampleDocument(family.set, modelOf(fileOf('weighing', family))!);
  const older = {
    document_class: { definition: '$NDIDOCUMENTPATH/element.json', class_name: 'weighing' },
    base: { id: '41268' },
  };
  it.each([document, [document], { document_properties: document }, older])(
    'gets one message that says so',
    (json) => {
      const message = expect.stringContaining(
        'This is a document of the class `weighing`, and not a class',
      );
      expect(review([addition(printFile(json))], family).findings).toMatchObject([{ message }]);
      expect(readTextSource(printFile(json), family.set.format)).toEqual({
        kind: 'refused',
        errors: [message],
      });
    },
  );
});

it('does not take the next of a lettered series for a slip', () => {
  const on = exampleWithClasses(classText('camera_a'));
  expect(review([addition(classText('camera_b'))], on).findings).toEqual([]);
});
