import { parsedValue } from '../json/parse.ts';
import { member, textAt, type Json } from '../json/value.ts';
import type { TopicPath } from '../set/topics.ts';

export const ISSUE_FORMATS = [1, 2];

/** Format 1 names each class's tier. Format 2 names a family instead, if one was chosen. */
export interface FooterEntry {
  name: string;
  tier?: string;
  family?: string;
  base: string | null;
  topic?: TopicPath;
}

/** What format 1 means by a class's tier. It is part of that format, whatever a set calls things. */
export function format1Tier(json: Json): string {
  return textAt(member(json, 'document_class'), 'maturity_level');
}

const FORMAT_LINE = /^DID Schema Studio submission, format (\d+)\s*$/;
const ENTRY_LINE =
  /^[-*] `([^`]*)`: (?:(tier|family) `([^`]*)`, )?base `(none|[0-9a-f]{40}|[0-9a-f]{64})`(?:, topic `([^`]*)`)?\s*$/;

/** Uses format 1 whenever it is enough, so that programs which read format 1 keep working. */
export function writeFooter(entries: readonly FooterEntry[]): string {
  const format = entries.every(({ tier, family }) => tier && family === undefined) ? 1 : 2;
  const lines = entries.map(({ name, tier, family, base, topic }) => {
    const place =
      format === 1 ? `tier \`${tier}\`, ` : family === undefined ? '' : `family \`${family}\`, `;
    const listed = topic ? `, topic \`${JSON.stringify(topic).replace(/`/g, '\\u0060')}\`` : '';
    return `- \`${name}\`: ${place}base \`${base ?? 'none'}\`${listed}`;
  });
  return ['---', `DID Schema Studio submission, format ${format}`, lines.join('\n')].join('\n\n');
}

export function formatOfLine(line: string): number | undefined {
  const number = FORMAT_LINE.exec(line)?.[1];
  return number === undefined ? undefined : Number(number);
}

export function readFooterEntry(line: string, format: number): FooterEntry | undefined {
  const [, name, word, place, base = 'none', topicText] = ENTRY_LINE.exec(line) ?? [];
  if (name === undefined || (word === 'tier') !== (format === 1)) return undefined;
  const entry = { name, ...(word && { [word]: place }), base: base === 'none' ? null : base };
  if (topicText === undefined) return entry;
  const topic = parsedValue(topicText);
  const isPath = Array.isArray(topic) && topic.every((step) => typeof step === 'string');
  return isPath ? { ...entry, topic } : undefined;
}
