/** @file Issue bodies for the example set. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { proposalDigest } from '../../core/submission.ts';
import { proposalIn } from '../core/review/through-issue.ts';
import { classText, field, type ClassOptions, type Edit } from '../support/classes.ts';
import { projectRoot } from '../support/fixtures.ts';
import { addition, editOf, fileOf, issueBody } from '../support/sets.ts';

export function newClass(name: string, options: ClassOptions = {}): string {
  return classText(name, { fields: [field('remark')], ...options });
}

export function addBody(
  name: string,
  options?: ClassOptions,
  rationale = 'We record these.',
): string {
  return issueBody([addition(newClass(name, options))], rationale);
}

export function editBody(name: string, ...edits: Edit[]): string {
  return issueBody([editOf(fileOf(name), ...edits)], 'It was unclear.');
}

/** The shipped issue template, as GitHub's page sends it after someone has pasted `json` in. */
export function templateBody(json: string, rationale = ''): string {
  const path = join(projectRoot, '.github/ISSUE_TEMPLATE/schema-submission.md');
  return readFileSync(path, 'utf8')
    .replace(/^---\n[^]*?\n---\n+/, '')
    .replace('```json\n', (fence) => fence + json)
    .replace('### Class', () => `${rationale}\n\n### Class`)
    .replaceAll('\n', '\r\n');
}

export function digestOf(body: string): string {
  return proposalDigest(proposalIn(body));
}
