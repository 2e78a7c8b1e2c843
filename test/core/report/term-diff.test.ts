import { expect, it } from 'vitest';
import { termDiff } from '../../../core/report/term-diff.ts';

it('shows a changed list of terms as terms', () => {
  const [rat, mouse, fly] = ['rat', 'mouse', 'fruit fly'].map((name, at) => ({
    node: `NCBITaxon:${at}`,
    name,
  }));
  const diff = termDiff(
    { strength: 'required', values: [rat!, mouse!] },
    { strength: 'required', values: [rat!, fly!] },
  );
  const shown =
    diff?.kind === 'words' &&
    diff.spans.map(({ kind, text }) => (kind === 'same' ? text : `[${kind} ${text}]`)).join('');
  expect(shown).toBe(
    'strength: "required", values: rat (NCBITaxon:0), [removed mouse (NCBITaxon:1)], [added fruit fly (NCBITaxon:2)]',
  );
});
