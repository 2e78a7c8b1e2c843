import { toPointer, type JsonPath } from '../json/path.ts';
import { factsKey, render, type Phrase } from '../phrase.ts';
import { capitalise } from '../text/wording.ts';
import { RULES, type Rule, type Severity } from './rules.ts';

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
