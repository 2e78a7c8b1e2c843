/** @file A class in an issue: its whole file in a block, and a line in the footer. */
import { readClass } from '../../class/model.ts';
import { parseClass } from '../../class/parse-class.ts';
import { parsedValue } from '../../json/parse.ts';
import { printJson, type Layout } from '../../json/print.ts';
import { member, textAt, type Json } from '../../json/value.ts';
import { quote } from '../../text/quote.ts';
import type { BlockReader, IssueBlock } from '../kind.ts';
import type { ClassOperation } from './operation.ts';

/** Format 1 names each class's tier. Later ones name a family instead, if one was chosen. */
const FOOTER_LINE =
  /^`([^`]*)`: (?:(tier|family) `([^`]*)`, )?base `(none|[0-9a-f]{40}|[0-9a-f]{64})`(?:, topic `([^`]*)`)?$/;

/** What format 1 means by a class's tier. It is part of that format, whatever a set calls things. */
function format1Tier(json: Json): string {
  return textAt(member(json, 'document_class'), 'maturity_level');
}

export function classBlock(
  { text, base, topic, family }: ClassOperation,
  layout: Layout,
): IssueBlock {
  const parsed = parseClass(text);
  if (parsed.kind === 'unreadable') throw new Error(parsed.message);
  const [{ name }, tier] = [parsed.model, format1Tier(parsed.value)];
  const listed = topic ? `, topic \`${JSON.stringify(topic).replace(/`/g, '\\u0060')}\`` : '';
  return {
    heading: `Class \`${name}\``,
    json: printJson(parsed.value, layout),
    format: tier && family === undefined ? 1 : 2,
    footer(format) {
      const place =
        format === 1 ? `tier \`${tier}\`, ` : family === undefined ? '' : `family \`${family}\`, `;
      return `\`${name}\`: ${place}base \`${base ?? 'none'}\`${listed}`;
    },
  };
}

function disagreement(
  text: string,
  listed: string,
  listedTier: string | undefined,
): string | undefined {
  const parsed = parseClass(text);
  if (parsed.kind === 'unreadable') return undefined;
  const [{ name }, tier] = [parsed.model, format1Tier(parsed.value)];
  const comparesTier = listedTier !== undefined && tier !== '';
  // A missing name is left to the review, which explains it better.
  if (name === '' || (name === listed && (!comparesTier || tier === listedTier))) return undefined;
  const inTier = (one = ''): string => (comparesTier ? ` in tier ${quote(one)}` : '');
  return `The JSON holds the class ${quote(name)}${inTier(tier)}, but the footer says ${quote(listed)}${inTier(listedTier)}. Make them agree.`;
}

export function readClassFooter(
  line: string,
  format: number,
): BlockReader<ClassOperation> | undefined {
  const [, name, word, place, base = 'none', topicText] = FOOTER_LINE.exec(line) ?? [];
  if (name === undefined || (word === 'tier') !== (format === 1)) return undefined;
  const topic = parsedValue(topicText);
  const isPath = Array.isArray(topic) && topic.every((step) => typeof step === 'string');
  if (topicText !== undefined && !isPath) return undefined;
  return (text) =>
    disagreement(text, name, word === 'tier' ? place : undefined) ?? [
      {
        kind: 'class',
        text,
        base: base === 'none' ? null : base,
        ...(isPath && { topic }),
        ...(word === 'family' && { family: place }),
      },
    ];
}

/** A footer with no list, as in the issue template, stands for new classes. */
export const readUnlisted: BlockReader<ClassOperation> = (text) => [
  { kind: 'class', text, base: null },
];

export function classInBlock(json: string): string | undefined {
  const value = parsedValue(json);
  if (value === undefined) return json.includes('"document_class"') ? '' : undefined;
  return member(value, 'document_class') === undefined ? undefined : readClass(value).name;
}
