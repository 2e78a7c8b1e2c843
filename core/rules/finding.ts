import { toPointer, type JsonPath } from '../json/path.ts';
import { withoutSuggestion } from '../text/near-names.ts';
import { capitalise } from '../text/wording.ts';

export type Severity = 'error' | 'warning';

/** Every rule and its severity. The ids are public: other programs filter by them. */
export const RULES = {
  'json-syntax': 'error',
  'json-limit': 'error',
  'duplicate-key': 'error',
  'meta-schema': 'error',
  'name-format': 'error',
  'name-reserved': 'error',
  'name-in-use': 'error',
  'duplicate-name': 'error',
  'superclass-unknown': 'error',
  'superclass-meta': 'error',
  'superclass-repeated': 'error',
  'superclass-cycle': 'error',
  'dependency-multiple': 'error',
  'dependency-numbered': 'error',
  'dependency-count': 'error',
  'dependency-inherited': 'error',
  'dependency-class-unknown': 'error',
  'require-inherited': 'error',
  'value-kind-root': 'error',
  'placement-not-abstract': 'error',
  'placement-clash': 'error',
  discriminator: 'error',
  'sub-fields': 'error',
  'cell-mismatch': 'error',
  'text-value': 'error',
  'constraint-value': 'error',
  'bounds-order': 'error',
  'pattern-invalid': 'error',
  binding: 'error',
  'curie-spelling': 'error',
  'file-entry-path': 'error',
  'version-lowered': 'error',
  'file-name': 'error',
  'file-tier': 'error',
  'file-outside-tiers': 'error',
  'family-unknown': 'error',
  disposition: 'error',
  'index-entry': 'error',
  'index-order': 'error',
  'index-unreadable': 'error',
  'base-unknown': 'error',
  'merge-conflict': 'error',
  'no-change': 'error',
  'format-loss': 'error',
  'term-name': 'error',
  'term-id': 'error',
  'term-duplicate': 'error',
  'term-definition': 'error',
  'term-reference': 'error',
  'term-binding': 'error',
  'term-row': 'error',
  'term-copy': 'error',
  'term-text': 'error',
  'term-dataset': 'error',
  'term-change': 'error',
  'term-registry': 'error',
  'format-change': 'warning',
  'term-registered': 'warning',
  'term-near': 'warning',
  'term-slip': 'warning',
  'name-long': 'warning',
  'field-name-reserved': 'warning',
  'default-empty': 'warning',
  'default-type': 'warning',
  'default-enum': 'warning',
  'default-bounds': 'warning',
  'default-pattern': 'warning',
  'nan-flag': 'warning',
  'scalar-flag': 'warning',
  'constraint-key': 'warning',
  'constraint-unused': 'warning',
  'dependency-ordered': 'warning',
  'curie-malformed': 'warning',
  'curie-unknown-prefix': 'warning',
  'curie-approximate': 'warning',
  'unit-unknown': 'warning',
  'documentation-empty': 'warning',
  'file-entry-name': 'warning',
  'not-from-base': 'warning',
  'superclass-maturity': 'warning',
  'superclass-retired': 'warning',
  'measurement-class': 'warning',
  'unlike-siblings': 'warning',
  'name-near': 'warning',
  'structure-near': 'warning',
  'structure-copies': 'warning',
  'dependency-retired': 'warning',
  'binding-empty': 'warning',
  'version-bump': 'warning',
  'class-removed': 'warning',
  'topic-unknown': 'warning',
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;

export interface Finding {
  rule: Rule;
  severity: Severity;
  /** Empty if it is about no class. */
  className: string;
  /** The kind of operation that it is about, unless that is a class. `pointer` then starts with its index among those. */
  kind?: string;
  /** The file that `pointer` leads into, from the root of the repository. */
  file: string;
  pointer: string;
  /** Names places by name, not position, so that it stays the same when fields move. */
  message: string;
}

/** A finding as a rule returns it. `toFindings` adds the class, the file and the severity. */
export type RawFinding = [rule: Rule, path: JsonPath, message: string];

export function toFindings(
  subject: { name: string; path: string },
  findings: Iterable<RawFinding>,
): Finding[] {
  return [...findings].map(([rule, path, message]) => ({
    rule,
    severity: RULES[rule],
    className: subject.name,
    file: subject.path,
    pointer: toPointer(path),
    message: capitalise(message),
  }));
}

export function isError(finding: Finding): boolean {
  return finding.severity === 'error';
}

/** Splits findings into those that `earlier` also had and new ones. An extra copy counts as new. */
export function splitByAge(
  findings: readonly Finding[],
  earlier: readonly Finding[],
): { fresh: Finding[]; old: Finding[] } {
  const key = ({ rule, className, message }: Finding): string =>
    `${rule} ${className} ${withoutSuggestion(message)}`;
  const unmatched = new Map<string, number>();
  for (const finding of earlier)
    unmatched.set(key(finding), (unmatched.get(key(finding)) ?? 0) + 1);
  const split: ReturnType<typeof splitByAge> = { fresh: [], old: [] };
  for (const finding of findings) {
    const left = unmatched.get(key(finding)) ?? 0;
    unmatched.set(key(finding), left - 1);
    split[left > 0 ? 'old' : 'fresh'].push(finding);
  }
  return split;
}
