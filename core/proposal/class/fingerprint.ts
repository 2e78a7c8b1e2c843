import { allFields, readClass, type ClassEntry } from '../../class/model.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import { contentKey } from '../../json/compare.ts';
import { parsedValue } from '../../json/parse.ts';
import { withValue } from '../../json/path.ts';
import type { Fingerprint } from '../kind.ts';
import type { ClassOperation } from './operation.ts';

/** The documentation is a piece of its own, so that a renamed entry still counts for half. */
function piecesOf(noun: string, entries: readonly ClassEntry[]): string[] {
  return entries
    .flatMap(({ name, documentation }) => [name && `${noun} ${name}`, documentation])
    .filter(Boolean);
}

/** Only entries are pieces, since unrelated classes often have the same superclasses and settings. */
export function classFingerprint({ text, topic, family }: ClassOperation): Fingerprint {
  const { json, fields, dependencies, files, directories } = readClass(parsedValue(text) ?? {});
  const nestedFields = allFields(fields).map(({ field }) => field);
  return {
    apartFromName: JSON.stringify([
      contentKey(withValue(json, CLASS_NAME_PATH, '')),
      topic,
      family,
    ]),
    pieces: new Set([
      ...piecesOf('field', nestedFields),
      ...piecesOf('dependency', dependencies),
      ...piecesOf('file', files),
      ...piecesOf('directory', directories),
    ]),
  };
}
