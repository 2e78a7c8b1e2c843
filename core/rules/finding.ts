import { toPointer, type JsonPath } from '../json/path.ts';
import { factsKey, render, type Phrase } from '../phrase.ts';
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
  refactoring: 'error',
  'class-needed': 'error',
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
  'term-unit': 'error',
  'binding-row': 'error',
  'binding-change': 'error',
  'prefix-entry': 'error',
  'value-class': 'error',
  'rule-field': 'error',
  'generated-list': 'error',
  'copies-differ': 'error',
  'rule-new': 'warning',
  'format-change': 'warning',
  'term-registered': 'warning',
  'term-near': 'warning',
  'term-slip': 'warning',
  'unit-missing': 'warning',
  'value-unit': 'warning',
  'row-registered': 'warning',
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
  'class-changed-meanwhile': 'warning',
  'class-still-named': 'warning',
  'registry-breaking': 'warning',
  'topic-unknown': 'warning',
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof RULES;

/** A class, a term, a binding or a prefix. The name is empty for what is about no single one. */
export interface RecordId {
  kind: 'class' | 'term' | 'binding' | 'prefix' | 'refactoring';
  name: string;
}

/** `args` hold what was found. Code compares those, and only `messageOf` makes a sentence of them. */
export interface Finding extends Phrase {
  rule: Rule;
  severity: Severity;
  record: RecordId;
  /** The file that `pointer` leads into, from the root of the repository. */
  file: string;
  /** For a proposed term, it starts with the term's place among those. */
  pointer: string;
}

/** A finding as a rule returns it. `toFindings` adds the record, the file and the severity. */
export type RawFinding = [rule: Rule, path: JsonPath, phrase: Phrase];

export function toFindings(
  { kind = 'class', name, path: file }: { kind?: RecordId['kind']; name: string; path: string },
  findings: Iterable<RawFinding>,
): Finding[] {
  return [...findings].map(([rule, path, { template, args }]) => ({
    rule,
    severity: RULES[rule],
    record: { kind, name },
    file,
    pointer: toPointer(path),
    template,
    args,
  }));
}

export function messageOf(phrase: Phrase): string {
  return capitalise(render(phrase));
}

/** Empty if it is about no class. */
export function classNameOf({ record }: Finding): string {
  return record.kind === 'class' ? record.name : '';
}

/** A warning of harm far beyond the proposal, which a reader must not take for advice on style. */
export function standsOut({ rule }: Pick<Finding, 'rule'>): boolean {
  return rule === 'rule-new';
}

export function isError(finding: Finding): boolean {
  return finding.severity === 'error';
}

/** Equal for two findings of one rule that state the same facts at the same path. */
export function rawKey([rule, path, phrase]: RawFinding): string {
  return `${rule} ${toPointer(path)} ${factsKey(phrase)}`;
}
