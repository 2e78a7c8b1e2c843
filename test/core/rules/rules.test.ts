import { describe, expect, it } from 'vitest';
import { RULES, type Rule } from '../../../core/rules/rules.ts';
import { worded } from '../../support/messages.ts';
import { DESIGN_CASES } from './cases/design.ts';
import { FAMILY_CASES } from './cases/families.ts';
import { MEANING_CASES } from './cases/meaning.ts';
import { REFACTORING_CASES } from './cases/refactorings.ts';
import { REGISTRY_CASES } from './cases/registries.ts';
import { SET_CASES } from './cases/set.ts';
import { SHAPE_CASES } from './cases/shape.ts';
import { TERM_CASES } from './cases/terms.ts';
import { VOCABULARY_CASES } from './cases/vocabulary.ts';
import { WARNING_CASES } from './cases/warnings.ts';

const CASES = {
  ...SHAPE_CASES,
  ...MEANING_CASES,
  ...SET_CASES,
  ...WARNING_CASES,
  ...FAMILY_CASES,
  ...TERM_CASES,
  ...DESIGN_CASES,
  ...REGISTRY_CASES,
  ...VOCABULARY_CASES,
  ...REFACTORING_CASES,
};
const AJV_WORDING =
  /must (be|have|match|NOT)|instancePath|additional propert|oneOf|undefined|\[object/;

describe.each(Object.keys(RULES) as Rule[])('%s', (rule) => {
  it('has a case', () => expect(CASES[rule]?.length).toBeGreaterThan(0));

  it.each((CASES[rule] ?? []).map(([run, pointer, message]) => ({ run, pointer, message })))(
    'says $message',
    ({ run, pointer, message }) => {
      const findings = worded(run());
      expect(findings.filter((finding) => finding.rule === rule)).toMatchObject([
        { severity: RULES[rule], pointer, message: expect.stringContaining(message) },
      ]);
      for (const finding of findings) expect(finding.message).not.toMatch(AJV_WORDING);
    },
  );
});
