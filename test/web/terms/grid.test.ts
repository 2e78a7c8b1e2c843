/** @file A table of terms, from its file to what the grid says of each row. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { importText } from '../../../core/import/read-source.ts';
import { judgeGrid } from '../../../web/editor/terms/judge-grid.ts';
import { termTableKind } from '../../../web/editor/terms/term-table-kind.ts';
import { contentOf } from '../../../web/intake/table-kind.ts';
import { termData } from '../../../web/terms/term-data.ts';
import { casesFolder, hasFixtures } from '../../support/fixtures.ts';
import { checkoutOf } from '../../support/sets.ts';
import { newTermsIn, TERM_FILE_RESULTS } from '../../support/term-cases.ts';
import { novemberFiles, withTermSet } from '../../support/terms.ts';

function judgeOn({ set }: typeof withTermSet) {
  const data = termData(set, set.registry!);
  return (text: string) => {
    const { sheet, error = '' } = contentOf(termTableKind(data), { text });
    if (!sheet) return { said: error, refused: 0 };
    const { errors, notes, remarks, refused } = judgeGrid(sheet.grid, [], data);
    const said = [...errors, ...notes, ...remarks.map((remark) => remark.text)].join('\n');
    return { said, refused: refused.size };
  };
}

describe.skipIf(!hasFixtures)('against the November set', () => {
  const judge = judgeOn(hasFixtures ? checkoutOf(novemberFiles()) : withTermSet);

  it.each(Object.entries(TERM_FILE_RESULTS))('%s', (name, { terms, refused = 0, says = '' }) => {
    const result = judge(importText(readFileSync(join(casesFolder, 'terms', name))));
    expect([newTermsIn(result.said), result.refused]).toEqual([terms, refused]);
    expect(result.said).toContain(says);
    expect(result.said).not.toContain('Did you mean');
  });
});

it.each([
  ['name,node\ncentimetre,om:centimetre', 0, '`1 cm = 0.01 m`'],
  ['name,node,canonical_unit\nweek,om:week,s', 0, '`1 wk = 604800 s`'],
  ['name,node,canonical_unit,factor\nweek,om:week,second,many', 1, 'factor `many` is not a number'],
  ['name,admitted_for\ndevice,recording site', 0, '`recording site` will admit `device`'],
  ['name,admitted_for\ndevice,recording sight', 1, 'Did you mean `recording site`?'],
  ['name,admitted_for\ndevice,Species', 0, 'has no list, and takes any term'],
  ['name,admitted_for\ndevice,firing rate', 0, 'has no closed list'],
  ['name,node\ncerebellum,UBERON:0002240 ! spinal cord', 1, 'has the label `spinal cord` after it'],
  ['name,node,synonyms\nnoradrenaline,CHEBI:33569,NA', 0, '`NA` was read as no synonym'],
  ['name,definition\nrat,A rodent.', 0, 'registered as a synonym of `Rattus norvegicus`'],
  ['{"name": "lick", "definition": "One contact."}', 0, '`lick` is new, and staged'],
  ['[{"name": "lick", "name": "lap"}]', 0, 'The key `name` is given twice'],
  ['name,definition', 0, 'The table has headings, but no terms below them'],
  ['```csv\nname,definition\nlick,One contact.\n```', 0, '`lick` is new'],
  ['@prefix obo: <http://purl.obolibrary.org/obo/> .', 0, 'in the Turtle format'],
  ['{"rig": 1}', 0, 'This is JSON, but not a list of terms'],
])('reads %j', (text, refused, words) =>
  expect(judgeOn(withTermSet)(text)).toEqual({ refused, said: expect.stringContaining(words) }),
);
