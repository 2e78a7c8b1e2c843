import { allFields } from '../../core/class/model.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import type { Files } from '../support/layouts.ts';
import { real } from '../support/sets.ts';
import { madeUpTerms, NOVEMBER_SOURCE, novemberFiles, rowsIn, TERMS } from '../support/terms.ts';

/** The November set with this many terms. Their words are those of the real classes' documentation. */
export function withTerms(size: number): Files {
  const files = novemberFiles();
  const texts = [...real().set.classes.values()].flatMap((file) =>
    allFields(modelOf(file)?.fields ?? []).map(({ field }) => field.documentation),
  );
  const words = texts.join(' ').match(/\b[A-Za-z]+\b/g) ?? [];
  const rows = rowsIn(files[NOVEMBER_SOURCE]);
  const terms = [
    ...rows,
    ...madeUpTerms(size - rows.length, words).map((term) => ({ ...rows[0], ...term })),
  ];
  const text = (path: string, indent: number) =>
    `${JSON.stringify({ ...JSON.parse(files[path]!), terms }, null, indent)}\n`;
  return {
    ...files,
    [NOVEMBER_SOURCE]: text(NOVEMBER_SOURCE, 2),
    [TERMS.copy]: text(TERMS.copy, 4),
  };
}
