import { allFields, type DocumentClass, type ClassEntry } from '../class/model.ts';
import { placePhrase } from '../class/place.ts';
import type { JsonPath } from '../json/path.ts';
import { member } from '../json/value.ts';
import { say } from '../phrase.ts';
import type { RawFinding } from './finding.ts';

export function* documentationFindings(model: DocumentClass): Generator<RawFinding> {
  const listed = (key: string, entries: ClassEntry[]): [JsonPath, ClassEntry][] =>
    entries.map((entry, index) => [[key, index], entry]);
  for (const [path, entry] of [
    ...allFields(model.fields).map((at): [JsonPath, ClassEntry] => [at.path, at.field]),
    ...listed('depends_on', model.dependencies),
    ...listed('file', model.files),
    ...listed('directory', model.directories),
  ]) {
    const text = member(entry.json, 'documentation');
    if (typeof text !== 'string' || text.trim() !== '') continue;
    const message = say`${placePhrase(model.json, path)} has no documentation. Say in a sentence what it holds.`;
    yield ['documentation-empty', [...path, 'documentation'], message];
  }
}
