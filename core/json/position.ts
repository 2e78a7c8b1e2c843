import { parseTree, type Node } from 'jsonc-parser';
import { fromPointer } from './path.ts';

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Blanks a byte-order mark, so that offsets still index the original text. */
export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, ' ');
}

export function positionAt(text: string, offset: number): Position {
  const lines = text
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
}

/** Finds where pointers lead in well-formed JSON. A missing key leads to its parent. */
export function pointerLocator(text: string): (pointer: string) => Position {
  const root = parseTree(withoutBom(text));
  return (pointer) => {
    let node: Node | undefined = root;
    let offset = root?.offset ?? 0;
    for (const step of fromPointer(pointer)) {
      const child: Node | undefined =
        node?.type === 'array'
          ? node.children?.[Number(step)]
          : node?.children?.findLast((property) => property.children?.[0]?.value === step);
      offset = child?.offset ?? offset;
      node = child?.type === 'property' ? child.children?.[1] : child;
    }
    return positionAt(text, offset);
  };
}
