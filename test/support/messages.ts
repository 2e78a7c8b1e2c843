import { classNameOf, messageOf, type Finding } from '../../core/rules/finding.ts';

export type WordedFinding = Finding & { className: string; message: string };

/** The findings with the class and the sentence that a user sees. */
export function worded(findings: readonly Finding[]): WordedFinding[] {
  return findings.map((finding) => ({
    ...finding,
    className: classNameOf(finding),
    message: messageOf(finding),
  }));
}

export function messages(remarks: readonly { message: string }[]): string[] {
  return remarks.map(({ message }) => message);
}
