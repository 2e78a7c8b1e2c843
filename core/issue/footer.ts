import { parsedValue } from '../json/parse.ts';
import type { TopicPath } from '../set/topics.ts';

export const ISSUE_FORMAT = 1;

export interface FooterEntry {
  name: string;
  tier: string;
  base: string | null;
  topic?: TopicPath;
}

const FORMAT_LINE = /^DID Schema Studio submission, format (\d+)\s*$/;
const ENTRY_LINE =
  /^[-*] `([^`]*)`: tier `([^`]*)`, base `(none|[0-9a-f]{40}|[0-9a-f]{64})`(?:, topic `([^`]*)`)?\s*$/;

export function writeFooter(entries: readonly FooterEntry[]): string {
  const lines = entries.map(({ name, tier, base, topic }) => {
    const listed = topic ? `, topic \`${JSON.stringify(topic).replace(/`/g, '\\u0060')}\`` : '';
    return `- \`${name}\`: tier \`${tier}\`, base \`${base ?? 'none'}\`${listed}`;
  });
  return ['---', `DID Schema Studio submission, format ${ISSUE_FORMAT}`, lines.join('\n')].join(
    '\n\n',
  );
}

export function formatOfLine(line: string): number | undefined {
  const number = FORMAT_LINE.exec(line)?.[1];
  return number === undefined ? undefined : Number(number);
}

export function readFooterEntry(line: string): FooterEntry | undefined {
  const [, name, tier = '', base = 'none', topicText] = ENTRY_LINE.exec(line) ?? [];
  if (name === undefined) return undefined;
  const entry = { name, tier, base: base === 'none' ? null : base };
  if (topicText === undefined) return entry;
  const topic = parsedValue(topicText);
  const isPath = Array.isArray(topic) && topic.every((step) => typeof step === 'string');
  return isPath ? { ...entry, topic } : undefined;
}
