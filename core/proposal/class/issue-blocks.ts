/** @file A class in an issue: its whole file or its patch in a block, and a line in the footer. */
import { readClass } from '../../class/model.ts';
import { parseClass } from '../../class/parse-class.ts';
import { parsedValue, parseJson } from '../../json/parse.ts';
import { isPatchStep, type PatchStep } from '../../json/patch.ts';
import { COMPACT, printJson, type Layout } from '../../json/print.ts';
import { isObject, keysOfAll, member, textAt, type Json } from '../../json/value.ts';
import { quote } from '../../text/quote.ts';
import { VOCABULARY_FORMAT, type BlockReader, type IssueBlock } from '../kind.ts';
import type { ClassOperation, ClassPatch } from './operation.ts';

/** Format 1 names each class's tier. Later ones name a family instead, if one was chosen. */
const FOOTER_LINE =
  /^`([^`]*)`: (?:(tier|family) `([^`]*)`, )?base `(none|[0-9a-f]{40}|[0-9a-f]{64})`(?:, topic `([^`]*)`)?$/;

/** What format 1 means by a class's tier. It is part of that format, whatever a set calls things. */
function format1Tier(json: Json): string {
  return textAt(member(json, 'document_class'), 'maturity_level');
}

const PATCH = 'patch';
const PATCH_MARK = ', as a patch';

function topicText({ topic }: Pick<ClassOperation, 'topic'>): string {
  return topic ? `, topic \`${JSON.stringify(topic).replace(/`/g, '\\u0060')}\`` : '';
}

function patchBlock(operation: ClassPatch): IssueBlock {
  const { name, base, patch, family } = operation;
  const steps = patch.map((step) => printJson(step, COMPACT)).join(',\n');
  return {
    heading: `Class \`${name}\``,
    json: `{"class_name":${JSON.stringify(name)},"${PATCH}":[\n${steps}\n]}`,
    format: VOCABULARY_FORMAT,
    footer: () =>
      `\`${name}\`: ${family === undefined ? '' : `family \`${family}\`, `}base \`${base}\`${topicText(operation)}${PATCH_MARK}`,
  };
}

function readPatch(text: string, name: string): PatchStep[] | string {
  const parsed = parseJson(text);
  const subject = `The patch of ${quote(name)}`;
  if (parsed.kind === 'unreadable') return `${subject} cannot be read. ${parsed.message}`;
  const { value, repeatedKeys } = parsed;
  const steps = member(value, PATCH);
  const isWhole =
    repeatedKeys.length === 0 &&
    keysOfAll(isObject(value) ? value : {}).length === 2 &&
    member(value, 'class_name') === name;
  return isWhole && Array.isArray(steps) && steps.every(isPatchStep)
    ? steps
    : `${subject} should have that \`class_name\`, and a list \`${PATCH}\` of steps that add, remove or replace. Restore it, or submit again.`;
}

export function classBlock(operation: ClassOperation | ClassPatch, layout: Layout): IssueBlock {
  if ('patch' in operation) return patchBlock(operation);
  const { text, base, family } = operation;
  const parsed = parseClass(text);
  if (parsed.kind === 'unreadable') throw new Error(parsed.message);
  const [{ name }, tier] = [parsed.model, format1Tier(parsed.value)];
  return {
    heading: `Class \`${name}\``,
    json: printJson(parsed.value, layout),
    format: tier && family === undefined ? 1 : 2,
    footer(format) {
      const place =
        format === 1 ? `tier \`${tier}\`, ` : family === undefined ? '' : `family \`${family}\`, `;
      return `\`${name}\`: ${place}base \`${base ?? 'none'}\`${topicText(operation)}`;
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
  const inTier = (tierName = ''): string => (comparesTier ? ` in tier ${quote(tierName)}` : '');
  return `The JSON holds the class ${quote(name)}${inTier(tier)}, but the footer says ${quote(listed)}${inTier(listedTier)}. Make them agree.`;
}

export function readClassFooter(
  line: string,
  format: number,
): BlockReader<ClassOperation | ClassPatch> | undefined {
  const isPatch = format >= VOCABULARY_FORMAT && line.endsWith(PATCH_MARK);
  const [, name, word, place, base = 'none', listed] =
    FOOTER_LINE.exec(isPatch ? line.slice(0, -PATCH_MARK.length) : line) ?? [];
  if (name === undefined || (word === 'tier') !== (format === 1)) return undefined;
  const topic = parsedValue(listed);
  const isPath = Array.isArray(topic) && topic.every((step) => typeof step === 'string');
  if ((listed !== undefined && !isPath) || (isPatch && base === 'none')) return undefined;
  const placed = {
    kind: 'class',
    ...(isPath && { topic }),
    ...(word === 'family' && { family: place }),
  } as const;
  if (isPatch)
    return (text) => {
      const patch = readPatch(text, name);
      return typeof patch === 'string' ? patch : [{ ...placed, name, base, patch }];
    };
  return (text) =>
    disagreement(text, name, word === 'tier' ? place : undefined) ?? [
      { ...placed, text, base: base === 'none' ? null : base },
    ];
}

/** A footer with no list, as in the issue template, stands for new classes. */
export const readUnlisted: BlockReader<ClassOperation> = (text) => [
  { kind: 'class', text, base: null },
];

export function classInBlock(json: string): string | undefined {
  const value = parsedValue(json);
  if (value === undefined) return json.includes('"document_class"') ? '' : undefined;
  if (member(value, PATCH) !== undefined && textAt(value, 'class_name'))
    return textAt(value, 'class_name');
  return member(value, 'document_class') === undefined ? undefined : readClass(value).name;
}
