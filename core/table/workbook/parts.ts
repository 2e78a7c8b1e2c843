import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { decodeText } from '../../text/decode.ts';
import { UnreadableInput } from '../../unreadable-input.ts';
/** @file The XML parts of an `.xlsx` file. Only those that are asked for are unpacked. */

/** A dictionary of as many fields as a class can hold is about a tenth of this. */
const MAX_XML_BYTES = 12_000_000;

/** Writers differ in the prefixes that they give to names. */
function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The elements at the end of this path of names. */
export function elementsAt(
  parent: XmlElement | undefined,
  ...[name, ...rest]: string[]
): XmlElement[] {
  const found = (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name,
  );
  return rest.length === 0 ? found : found.flatMap((child) => elementsAt(child, ...rest));
}

export function attribute(element: XmlElement | undefined, name: string): string {
  return (
    Object.entries(element?.attributes ?? {}).find(([key]) => localName(key) === name)?.[1] ?? ''
  );
}

export function isOn(element: XmlElement | undefined, name: string): boolean {
  return ['1', 'true'].includes(attribute(element, name));
}

export interface Relation {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  path: string;
}

function resolved(target: string, from: string): string {
  const steps = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') steps.pop();
    else if (step && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export class Parts {
  readonly #bytes: Uint8Array;
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** Their root elements. Sizes are checked first, since a small file can unpack to gigabytes. */
  read(paths: readonly (string | undefined)[]): (XmlElement | undefined)[] {
    const plain = (path: string): string => path.replaceAll('\\', '/').toLowerCase();
    const wanted = new Set(paths.map((path) => path && plain(path)));
    const files = unzipSync(this.#bytes, {
      filter: ({ name, originalSize }) => {
        if (!wanted.has(plain(name))) return false;
        if ((this.#unpacked += originalSize) <= MAX_XML_BYTES) return true;
        throw new UnreadableInput(
          'The workbook holds over 12 MB of cells, which is data and not a list of fields. Put the fields in a workbook of their own.',
        );
      },
    });
    const roots = new Map(
      Object.entries(files).map(([name, bytes]) => [plain(name), parseXml(decodeText(bytes)).root]),
    );
    return paths.map((path) => (path && roots.get(plain(path))) || undefined);
  }

  /** What a part points to. The package itself is the part with an empty path. */
  relationsOf(path: string): Relation[] {
    const [root] = this.read([path.replace(/[^/]*$/, '_rels/$&.rels')]);
    return elementsAt(root, 'Relationship').map((element) => ({
      id: attribute(element, 'Id'),
      type: attribute(element, 'Type').replace(/.*\//, ''),
      path: resolved(attribute(element, 'Target'), path),
    }));
  }
}
