import { parseTree, type Node } from 'jsonc-parser';
import { fromPointer } from './path.ts';

/** Both count from 1. */
export interface TextPosition {
  line: number;
  column: number;
}

/** Blanks a byte-order mark, so that offsets still index the original text. */
export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, ' ');
}

/** Finds the lines once, so that each of many look-ups is a binary search. */
function offsetLocator(text: string): (offset: number) => TextPosition {
  const starts = [text.startsWith('\uFEFF') ? 1 : 0];
  for (const end of text.matchAll(/\r\n|\r|\n/g)) starts.push(end.index + end[0].length);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(0, offset - (starts[low] ?? 0)) + 1 };
  };
}

export function positionAt(text: string, offset: number): TextPosition {
  return offsetLocator(text.slice(0, offset))(offset);
}

/** Finds where pointers lead in well-formed JSON. A missing key leads to its parent. */
export function pointerLocator(text: string): (pointer: string) => TextPosition {
  const root = parseTree(withoutBom(text));
  const locate = offsetLocator(text);
  const tables = new Map<Node, Map<unknown, Node>>();
  const childOf = (node: Node, step: string): Node | undefined => {
    if (node.type === 'array') return node.children?.[Number(step)];
    if (!tables.has(node)) {
      tables.set(node, new Map(node.children?.map((at) => [at.children?.[0]?.value, at])));
    }
    return tables.get(node)?.get(step);
  };
  return (pointer) => {
    let node: Node | undefined = root;
    let offset = root?.offset ?? 0;
    for (const step of fromPointer(pointer)) {
      const child: Node | undefined = node && childOf(node, step);
      offset = child?.offset ?? offset;
      node = child?.type === 'property' ? child.children?.[1] : child;
    }
    return locate(offset);
  };
}
