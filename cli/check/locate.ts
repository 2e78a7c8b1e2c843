import { join } from 'node:path';
import { parseClass } from '../../core/class/parse-class.ts';
import { parseJson } from '../../core/json/parse.ts';
import { pointerLocator, type TextPosition } from '../../core/json/position.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { allFiles } from '../../core/set/schema-set.ts';
import type { Checkout } from '../../repository/open-checkout.ts';

export interface LocatedFinding extends Finding, TextPosition {
  /** The file as the user would open it. */
  shownPath: string;
  /** It was there before the change under review. */
  old?: boolean;
}

export interface ShownFile {
  shownPath: string;
  text: string;
}

export function setFileOf({ root, set }: Checkout, path: string): ShownFile {
  return {
    shownPath: join(root, path),
    text: allFiles(set).find((file) => file.path === path)?.text ?? '',
  };
}

function locatorOf(text: string, { rule }: Finding): (pointer: string) => TextPosition {
  const parsed = rule === 'json-limit' ? parseClass(text) : parseJson(text);
  return parsed.kind === 'parsed' ? pointerLocator(text) : () => parsed.position;
}

/** Gives each finding its line and column, reading each file once. */
export function locate(
  findings: readonly Finding[],
  fileOf: (path: string) => ShownFile,
): LocatedFinding[] {
  const files = new Map<string, { shownPath: string; find: (pointer: string) => TextPosition }>();
  return findings.map((finding) => {
    let file = files.get(finding.file);
    if (!file) {
      const { shownPath, text } = fileOf(finding.file);
      files.set(finding.file, (file = { shownPath, find: locatorOf(text, finding) }));
    }
    return { ...finding, ...file.find(finding.pointer), shownPath: file.shownPath };
  });
}

/** A finding that was there before is reported, but never blocks. */
export function asOld(finding: LocatedFinding): LocatedFinding {
  return { ...finding, old: true, severity: 'warning' };
}
