/** @file The set's own term registry. */
import type { SourceFile } from '../format/file-tree.ts';
import { TERM_LIST } from '../format/locate-terms.ts';
import { jsonEqual } from '../json/compare.ts';
import { isNumber, isObject, member, textAt, type Json } from '../json/value.ts';
import { joined, listed, say, shown, words } from '../phrase.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { statusOfTerm, termRows } from '../terms/registry.ts';
import { TermIndex } from '../terms/term-index.ts';
import type { TermValues } from '../terms/term.ts';
import { toFindings, type Finding, type RawFinding } from './finding.ts';
import { staleBindings } from './term-references.ts';
import { rowFindings } from './term-rows.ts';

const TEXT = 'a text';
const UNIT = '`false`, or a `node` and a `name`';
const isText = (value: Json): boolean => typeof value === 'string';
const isTextList = (value: Json): boolean => Array.isArray(value) && value.every(isText);
const isNoneOrObject = (value: Json): boolean =>
  value === false || value === null || isObject(value);

const SHAPES: Record<string, [words: string, test: (value: Json) => boolean]> = {
  name: [TEXT, isText],
  node: [TEXT, isText],
  definition: [TEXT, isText],
  synonyms: ['a list of texts', isTextList],
  equivalent: ['a list of texts', isTextList],
  obsolete: [
    '`false`, or a node to `consider`',
    (value) => value === true || isNoneOrObject(value),
  ],
  number_unit: [UNIT, isNoneOrObject],
  canonical_unit: [UNIT, isNoneOrObject],
  factor: ['`false` or a number', (value) => value === false || value === null || isNumber(value)],
};

function* shapeOfRow(row: Json, keys: readonly string[]): Generator<RawFinding> {
  const subject = say`the row of ${textAt(row, 'name') || textAt(row, 'node')}`;
  const own = Object.keys(isObject(row) ? row : {});
  const [missing, extra] = [
    keys.filter((key) => !own.includes(key)),
    own.filter((key) => !keys.includes(key)),
  ];
  const differences = [
    missing.length > 0 && say`lacks ${listed(missing)}`,
    extra.length > 0 && say`has ${listed(extra)}`,
  ].filter((difference) => difference !== false);
  if (differences.length > 0)
    yield [
      'term-row',
      [],
      say`${subject} ${joined(differences, ' and ')}. All rows need the same keys.`,
    ];
  for (const [key, [wanted, test]] of Object.entries(SHAPES)) {
    const value = member(row, key);
    if (value !== undefined && !test(value))
      yield [
        'term-row',
        [key],
        say`in ${subject}, ${key} is ${shown(value)}, but has to be ${words(wanted)}.`,
      ];
  }
  const node = textAt(row, 'node');
  const [status, right] = [member(row, 'status'), statusOfTerm({ node })];
  if (status !== undefined && status !== right)
    yield [
      'term-row',
      ['status'],
      say`${subject} has ${words(node ? 'a' : 'no')} node, so its status has to be ${right}.`,
    ];
}

function copyFindings([source, copy]: readonly SourceFile[]): Finding[] {
  if (!source || !copy) return [];
  const [rows, copied] = [termRows(source), termRows(copy)];
  const at = (rows.length > copied.length ? rows : copied).findIndex(
    (_, index) => !jsonEqual(rows[index], copied[index]),
  );
  if (at < 0) return [];
  const name = textAt(rows[at] ?? copied[at], 'name');
  const message = say`${copy.path} must hold the same terms as ${source.path}, and first differs at ${name}. Generate it again from that file.`;
  const path = at < copied.length ? [TERM_LIST, at] : [TERM_LIST];
  return toFindings({ name: '', path: copy.path }, [['term-copy', path, message]]);
}

export function checkTerms({
  registry,
  termFiles = [],
  format: { prefixes },
}: SchemaSet): Finding[] {
  // A file that is not JSON is reported with the other such files.
  if (!registry || registry.unreadable) return [];
  const index = new TermIndex<TermValues>(prefixes);
  const rows = termRows(termFiles[0]);
  const findings = rowFindings(registry.terms, index, prefixes, registry).flatMap((own, at) =>
    toFindings(
      { kind: 'term', name: registry.terms[at]?.name ?? '', path: registry.path },
      [...shapeOfRow(rows[at] ?? null, registry.keys), ...own].map(([rule, path, phrase]) => [
        rule,
        [TERM_LIST, at, ...path],
        phrase,
      ]),
    ),
  );
  return [
    ...findings,
    ...copyFindings(termFiles),
    ...staleBindings(registry, index).flatMap(({ variable, path, message }) =>
      toFindings({ kind: 'binding', name: variable, path: registry.bindingsPath ?? '' }, [
        ['term-binding', path, message],
      ]),
    ),
  ];
}
