import { relative, sep } from 'node:path';
import { inertText } from '../../core/issue/markdown.ts';
import { classNameOf, isError, messageOf } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import type { LocatedFinding } from './locate.ts';

function isInActions(): boolean {
  return process.env.GITHUB_ACTIONS === 'true';
}

/** A line that holds users' text, made safe for a terminal and for a workflow's log. */
export function logLine(text: string): string {
  const oneLine = text.replace(/\p{Cc}/gu, ' ');
  // The runner would obey a command that a class's text brought into the log.
  return isInActions() ? inertText(oneLine) : oneLine;
}

function findingLine(finding: LocatedFinding): string {
  const { shownPath, line, column, severity, rule, old } = finding;
  const label = old ? 'already there' : severity;
  return logLine(`${shownPath}:${line}:${column}: ${label}: ${messageOf(finding)} [${rule}]`);
}

/** Escapes runner commands, which a JSON reader still reads as the same text. */
export function jsonOutput(value: object): string {
  return JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[');
}

/** Errors last, where a terminal leaves them in view. */
export function findingLines(findings: readonly LocatedFinding[]): string[] {
  const rank = (finding: LocatedFinding): number => (finding.old ? 0 : isError(finding) ? 2 : 1);
  return findings.toSorted((a, b) => rank(a) - rank(b)).map(findingLine);
}

/** Workflow commands that show new findings beside the pull request's diff; none outside Actions. */
export function annotations(findings: readonly LocatedFinding[]): string[] {
  if (!isInActions()) return [];
  return findings
    .filter(({ old }) => !old)
    .map((finding) => {
      const { severity, shownPath, line, column, rule } = finding;
      // GitHub finds the file by its path from the root of the workspace.
      const path = relative(process.env.GITHUB_WORKSPACE ?? '', shownPath).replaceAll(sep, '/');
      const file = path.replace(/[%\r\n:,]/g, encodeURIComponent);
      const text = inertText(messageOf(finding)).replace(/[%\r\n]/g, encodeURIComponent);
      return `::${severity} file=${file},line=${line},col=${column},title=${rule}::${text}`;
    });
}

export function findingsJson(findings: readonly LocatedFinding[]): string {
  const rows = findings.map((finding) => ({
    rule: finding.rule,
    severity: finding.severity,
    class_name: classNameOf(finding),
    pointer: finding.pointer,
    message: messageOf(finding) + (finding.old ? ' (This was already there.)' : ''),
  }));
  return jsonOutput({ findings: rows });
}

export function countFindings(findings: readonly LocatedFinding[]): string {
  const errors = findings.filter(isError).length;
  const old = findings.filter((finding) => finding.old).length;
  const earlier = old > 0 ? `, and ${count(old, 'finding')} from before` : '';
  return `${count(errors, 'error')}, ${count(findings.length - errors - old, 'warning')}${earlier}`;
}
