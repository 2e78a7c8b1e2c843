import { VARIABLE } from './bindings.ts';
import { statusOfTerm, type TermRegistry } from './registry.ts';
import { TERM_KEYS, USED_IN, type Term } from './term.ts';

const COLUMNS = [...TERM_KEYS, 'admitted_for', USED_IN, 'status'] as const;

/** A spreadsheet would run a cell that starts like a formula, so it is written after an apostrophe. */
function cellText(text: string): string {
  const safe = text.replace(/^(?=[=+\-@])/, "'");
  return /[\t\n\r"]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Parted by bars. A list that such a text would not give back is written as JSON. */
function listText(items: readonly string[]): string {
  return items.some((item) => /[|;\n]|, |^\[|^NA$/.test(item))
    ? JSON.stringify(items)
    : items.join(' | ');
}

/** Terms as tab-separated text, with the headings that a batch of terms has. */
export function termTable(terms: readonly Term[], { bindings }: TermRegistry): string {
  const admitting = new Map<string, string[]>();
  for (const { term, lists } of bindings.filter(({ role }) => role === VARIABLE))
    for (const { name } of lists.flatMap((list) => list.terms))
      admitting.set(name, [...(admitting.get(name) ?? []), term.name]);

  const rows = terms.map((term) => {
    const cells: Record<(typeof COLUMNS)[number], string> = {
      ...term,
      synonyms: listText(term.synonyms),
      equivalent: listText(term.equivalent),
      obsolete: term.obsolete === false ? '' : term.obsolete || 'true',
      canonical_unit: term.canonical_unit ? term.canonical_unit.name : '',
      admitted_for: listText(admitting.get(term.name) ?? []),
      [USED_IN]: term.firstUsedIn,
      status: statusOfTerm(term),
    };
    return COLUMNS.map((column) => cellText(cells[column]));
  });
  // Without the mark, Excel reads the file in the system's own encoding.
  return `\uFEFF${[COLUMNS, ...rows].map((cells) => `${cells.join('\t')}\n`).join('')}`;
}
