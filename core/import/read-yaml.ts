import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseDocument,
  visit,
  type Document,
  type Scalar,
} from 'yaml';
import type { Format } from '../format/format.ts';
import { fieldType } from '../format/types.ts';
import { parsedValue } from '../json/parse.ts';
import { COMPACT, printJson } from '../json/print.ts';
import { isNumber, numberFrom, textAt, type Json } from '../json/value.ts';
import { quote } from '../text/quote.ts';

/** Keys whose values are text in any class. */
const TEXT_KEYS = ['name', 'documentation', 'class_name', 'class_version', 'statement'];

function* scalarsIn(node: unknown, document: Document): Generator<Scalar> {
  const target = isAlias(node) ? node.resolve(document) : node;
  if (isScalar(target)) yield target;
  if (isSeq(target)) yield* target.items.filter((item) => isScalar(item));
}

/** YAML reads `007` as the number 7, also among the choices of a text. */
function keepTexts(document: Document, format: Format): void {
  visit(document, {
    Map(_, map) {
      const type = textAt(map.toJS(document) as Json, 'type');
      const constraints = map.get('constraints', true);
      const values = [
        map.get('default_value', true),
        map.get('blank_value', true),
        isMap(constraints) && constraints.get('enum', true),
      ];
      const texts = [
        ...TEXT_KEYS.map((key) => map.get(key, true)),
        ...(fieldType(format, type).kind === 'text' ? values : []),
      ];
      for (const scalar of texts.flatMap((node) => [...scalarsIn(node, document)])) {
        if (scalar.value !== null && typeof scalar.value !== 'string') scalar.value = scalar.source;
      }
    },
  });
}

/** Goes through JSON text, so that numbers keep their spelling and a class's limits hold. Throws if it cannot. */
export function yamlAsJson(text: string, format: Format): string {
  const document = parseDocument(text, { intAsBigInt: true, merge: true });
  const [error] = document.errors;
  if (error) throw new Error(error.message.replace(/:?\n[^]*/, '.'));
  keepTexts(document, format);
  visit(document, (key, node) => {
    if (
      key === 'key' ||
      !isScalar(node) ||
      (typeof node.value !== 'number' && typeof node.value !== 'bigint')
    )
      return;
    const source = node.source ?? '';
    if (typeof node.value === 'number' && !Number.isFinite(node.value)) {
      throw new Error(`A class file cannot hold ${quote(source)}. Write \`null\` instead.`);
    }
    node.value = numberFrom(isNumber(parsedValue(source)) ? source : String(node.value));
  });
  return printJson(document.toJS() as Json, COMPACT);
}
