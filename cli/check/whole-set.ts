/** @file All that the check action needs, which keeps the table readers out of it. */
import { checkSet } from '../../core/rules/check-set.ts';
import { isError } from '../../core/rules/finding.ts';
import { count } from '../../core/text/wording.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { EXIT, print, printMessage, type ExitCode } from '../outcome.ts';
import { locate, setFileOf, type LocatedFinding } from './locate.ts';
import { annotations, countFindings, findingLines, findingsJson } from './report.ts';
import { checkSinceBase } from './since-base.ts';

export function printFindings(findings: LocatedFinding[], checked: string, json = false): ExitCode {
  if (json) {
    print(findingsJson(findings));
    annotations(findings).forEach(printMessage);
  } else {
    [...findingLines(findings), ...annotations(findings)].forEach(print);
    printMessage(`Checked ${checked}: ${countFindings(findings)}.`);
  }
  return findings.some(isError) ? EXIT.errors : EXIT.fine;
}

export function checkWholeSet(
  checkout: Checkout,
  base: string | undefined,
  json = false,
): ExitCode {
  const { set, validate } = checkout;
  const findings =
    base === undefined
      ? locate(checkSet(set, validate), (path) => setFileOf(checkout, path))
      : checkSinceBase(checkout, base);
  return printFindings(findings, count(set.classFiles.length, 'class', 'classes'), json);
}
