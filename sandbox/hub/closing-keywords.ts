import MarkdownIt from 'markdown-it';
import { REPOSITORY } from '../identity.ts';
import type { Caller } from './access.ts';
import type { Hub } from './hub.ts';
import { closeIssue } from './issues.ts';
import { isPull } from './records.ts';

const KEYWORD = '(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)';
const REFERENCE = `(?:#|GH-|${REPOSITORY}#|https?://[^\\s/]+/${REPOSITORY}/issues/)`;
const CLOSING = new RegExp(`\\b${KEYWORD}(?::\\s*|\\s+)${REFERENCE}(\\d+)\\b`, 'gi');

const markdown = new MarkdownIt();

/** A pull request's body without its code, in which keywords do nothing. */
export function proseOf(body: string): string {
  const tokens = markdown.parse(body, {}).flatMap((block) => block.children ?? []);
  // The separator keeps a keyword from reaching a number across a gap.
  return tokens.flatMap((token) => (token.type === 'text' ? [token.content] : [])).join(' | ');
}

export function closeMentionedIssues(hub: Hub, caller: Caller, text: string): void {
  for (const [, number] of text.matchAll(CLOSING)) {
    const issue = hub.issues[Number(number) - 1];
    if (issue && !issue.closed && !isPull(issue)) closeIssue(hub, caller, issue);
  }
}
