import { FILE_LAYOUT, layoutOf, printFile, type Layout } from '../json/print.ts';
import { jsonOf, type SourceFile } from './file-tree.ts';
import { mostCommon, holdsForMost } from './majority.ts';

/** Enough files to tell generated text from hand-written text. */
const SAMPLE_SIZE = 12;

export function hasEscapes(text: string): boolean {
  return /(?<!\\)(\\\\)*\\u(?!00[0-7])[0-9a-f]{4}/i.test(text);
}

export function hasRawCharacters(text: string): boolean {
  return /[^\0-\x7F\uFEFF]/.test(text);
}

/** How the set writes its class files. `others` are the index and the meta-schema. */
export function readTextStyle(
  classFiles: readonly SourceFile[],
  others: readonly SourceFile[],
): Layout {
  const layouts = classFiles.map(({ text }) => layoutOf(text)).filter(({ indent }) => indent);
  const layout = mostCommon(layouts, (own) => JSON.stringify(own)) ?? FILE_LAYOUT;
  const filesWith = (test: (text: string) => boolean, files: readonly SourceFile[]): number =>
    files.filter(({ text }) => test(text)).length;
  const lead = (files: readonly SourceFile[]): number =>
    filesWith((text) => text.includes('\\u') && hasEscapes(text), files) -
    filesWith(hasRawCharacters, files);
  // Class files decide the style. Other files count only where the class files show none.
  if ((lead(classFiles) || lead(others)) <= 0) return layout;

  const dumped: Layout = { ...layout, asciiOnly: true, pythonNumbers: true };
  const isDumped = (file: SourceFile): boolean =>
    printFile(jsonOf(file) ?? null, dumped) === file.text;
  return { ...dumped, pythonNumbers: holdsForMost(classFiles.slice(0, SAMPLE_SIZE), isDumped) };
}
