import { withOptionalKeysOf } from '../../format/optional-keys.ts';
import { printFile } from '../../json/print.ts';
import { rewriteJson } from '../../json/rewrite.ts';
import type { Json } from '../../json/value.ts';
import type { ClassFile, SchemaSet } from '../../set/schema-set.ts';

/** A class as the file that it becomes, which differs from the one before only where its content does. */
export function fileText(set: SchemaSet, value: Json, previous: ClassFile | undefined): string {
  return previous?.parsed.kind === 'parsed'
    ? rewriteJson(previous.text, withOptionalKeysOf(previous.parsed.value, value), set.format.text)
    : printFile(value, set.format.text);
}
