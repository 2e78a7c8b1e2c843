import { parseTree, type Node } from 'jsonc-parser';
import { alignItems, mergeOrder } from './align.ts';
import { jsonEqual } from './compare.ts';
import { parsedValue } from './parse.ts';
import { withoutBom } from './position.ts';
import { layoutOf, printFile, printJson, type Layout } from './print.ts';
import { isNumber, isObject, member, textAt, type Json, type JsonObject } from './value.ts';

interface Original {
  text: string;
  layout: Layout;
}

/** How to print a new value at some place of the text. */
interface Setting {
  layout: Layout;
  margin: string;
}

/** A member or item of the new text, and the child of the old container that it continues. */
interface Piece {
  source: number | undefined;
  write: (setting: Setting) => string;
}

/** `text` changed only where its content differs from `next`. New values are spelled by `style`. */
export function rewriteJson(text: string, next: Json, style: Partial<Layout> = {}): string {
  const before = parsedValue(text);
  const root = before === undefined ? undefined : parseTree(withoutBom(text));
  if (!root) return printFile(next);
  const original = { text, layout: { ...style, ...layoutOf(text) } };
  const body = rewrite(original, root, [before, next], { layout: original.layout, margin: '' });
  return text.slice(0, root.offset) + body + text.slice(endOf(root));
}

function endOf(node: Node): number {
  return node.offset + node.length;
}

function rewrite(
  original: Original,
  node: Node,
  [before, next]: [Json | undefined, Json],
  { layout, margin }: Setting,
): string {
  const { text } = original;
  const raw = text.slice(node.offset, endOf(node));
  if (jsonEqual(before, next)) return raw;
  if (typeof next === 'string') return withSameEscapes(raw, printJson(next, layout));

  let pieces: Piece[] = [];
  if (isObject(before) && isObject(next)) pieces = memberPieces(original, node, before, next);
  if (Array.isArray(before) && Array.isArray(next))
    pieces = itemPieces(original, node, before, next);
  return joinLikeBefore(original, node, pieces) ?? printJson(next, layout, margin);
}

/** A file that spells `µ` as `\u00b5` keeps doing so in a text that was edited. */
function withSameEscapes(raw: string, printed: string): string {
  const escapes = new Map<string, string>();
  for (const [escape, hex] of raw.matchAll(/\\(?:u([0-9a-fA-F]{4})|.)/g)) {
    if (hex) escapes.set(String.fromCharCode(parseInt(hex, 16)), escape);
  }
  // Both halves of a surrogate pair or neither: half an escape cannot be stored as UTF-8.
  return printed.replace(/[^ -~]/gu, (character) => {
    const units = character.split('').map((unit) => escapes.get(unit));
    return units.includes(undefined) ? character : units.join('');
  });
}

function memberPieces(
  original: Original,
  node: Node,
  before: JsonObject,
  next: JsonObject,
): Piece[] {
  const properties = node.children ?? [];
  const indexOf = new Map(properties.map((at, index) => [String(at.children?.[0]?.value), index]));
  const kept = [...indexOf.keys()].filter((key) => Object.hasOwn(next, key));
  // `0` and `0.0` are different types to a Python reader, so they follow a change of type.
  const isRetyped = textAt(before, 'type') !== textAt(next, 'type');
  return mergeOrder(kept, Object.keys(next)).map((key): Piece => {
    const source = indexOf.get(key);
    const value = member(next, key) ?? null;
    const property = properties[source ?? -1];
    const valueNode = property?.children?.[1];
    return {
      source,
      write: (setting) => {
        const { layout, margin } = setting;
        if (!property || !valueNode) {
          return `${printJson(key, layout)}:${layout.space}${printJson(value, layout, margin)}`;
        }
        const label = original.text.slice(property.offset, valueNode.offset);
        if (isRetyped && isNumber(value)) return label + printJson(value, layout);
        return label + rewrite(original, valueNode, [member(before, key), value], setting);
      },
    };
  });
}

function itemPieces(original: Original, node: Node, before: Json[], next: Json[]): Piece[] {
  const sources = alignItems(before, next);
  return next.map((item, index): Piece => {
    const source = sources[index];
    const child = node.children?.[source ?? -1];
    return {
      source,
      write: (setting) =>
        child
          ? rewrite(original, child, [before[source ?? -1], item], setting)
          : printJson(item, setting.layout, setting.margin),
    };
  });
}

/** Undefined when either container is empty, so that there is no spacing to carry over. */
function joinLikeBefore(
  { text, layout }: Original,
  node: Node,
  pieces: Piece[],
): string | undefined {
  const children = node.children ?? [];
  const [first, last] = [children[0], children.at(-1)];
  if (!first || !last || pieces.length === 0) return undefined;

  const opening = text.slice(node.offset, first.offset);
  const separatorBefore = (index = 0): string | undefined => {
    const [previous, child] = [children[index - 1], children[index]];
    return previous && child ? text.slice(endOf(previous), child.offset) : undefined;
  };
  const usual =
    separatorBefore(1) ?? `,${opening.includes('\n') ? opening.slice(1) : layout.space}`;
  const setting = {
    layout: usual.includes('\n') ? layout : { ...layout, indent: '' },
    margin: /^[ \t]*/.exec(usual.slice(usual.lastIndexOf('\n') + 1))?.[0] ?? '',
  };

  const written = pieces.map(
    (piece, index) =>
      (index === 0 ? '' : (separatorBefore(piece.source) ?? usual)) + piece.write(setting),
  );
  return opening + written.join('') + text.slice(endOf(last), endOf(node));
}
