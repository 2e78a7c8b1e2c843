import type { Json, JsonObject } from './schema-files.ts';

export interface Mutant {
  /** The place with list positions left out, such as `/fields/[]/type`. */
  position: string;
  change: string;
  content: Json;
}

const otherTypes: Json[] = [null, true, 0, 1.5, [], [1], [{}], {}, { node: 'a:1', name: 'a' }];
const patternProbes = ['', 'a', 'Upper', '_a', '1a', 'a b', 'a-b', 'a_#', 'a,b', 'a, b', 'a,'];
const versionProbes = ['10.20.30', '1.0', '1.0.0-rc', 'v1.0.0', '1x0x0'];
// Turning any other field into a structure leaves a structure without `fields`.
const enumProbes = ['structure', 'score', 'float', 'draft', 'mature', 'concrete_class'];
const replacements = [...otherTypes, ...patternProbes, ...versionProbes, ...enumProbes];

const optionalKeys = ['abstract', 'multiple', 'directory', 'fields', 'discriminator', 'placement'];

// The meta-schema does not look inside these.
const freeKeys = ['blank_value', 'default_value', 'constraints'];

interface Place {
  position: string;
  value: Json;
  /** The whole class with another value in this place. */
  put: (value: Json) => Json;
}

function isObject(value: Json): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function placesIn(place: Place): Place[] {
  const { position, value, put } = place;
  if (freeKeys.some((key) => position.endsWith(`/${key}`))) return [place];
  let children: Place[] = [];
  if (Array.isArray(value)) {
    children = value.map((item, index) => ({
      position: `${position}/[]`,
      value: item,
      put: (other) => put(value.with(index, other)),
    }));
  } else if (isObject(value)) {
    children = Object.entries(value).map(([key, member]) => ({
      position: `${position}/${key}`,
      value: member,
      put: (other) => put({ ...value, [key]: other }),
    }));
  }
  return [place, ...children.flatMap(placesIn)];
}

function* mutantsAt({ position, value, put }: Place): Generator<Mutant> {
  for (const other of replacements) {
    yield { position, change: `replace with ${JSON.stringify(other)}`, content: put(other) };
  }
  if (!isObject(value)) return;
  for (const key of Object.keys(value)) {
    const rest = Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
    yield { position, change: `delete ${key}`, content: put(rest) };
  }
  for (const key of ['unknown_key', ...optionalKeys]) {
    for (const other of replacements) {
      const change = `set ${key} to ${JSON.stringify(other)}`;
      yield { position, change, content: put({ ...value, [key]: other }) };
    }
  }
}

/**
 * Every mutation at every kind of position in the class. Where a position occurs several times,
 * as it does in a list of fields, the seed picks one.
 */
export function* mutantsOf(content: Json, seed: number): Generator<Mutant> {
  const byPosition = new Map<string, Place[]>();
  for (const place of placesIn({ position: '', value: content, put: (other) => other })) {
    byPosition.set(place.position, [...(byPosition.get(place.position) ?? []), place]);
  }
  for (const places of byPosition.values()) {
    const place = places[seed % places.length];
    if (place) yield* mutantsAt(place);
  }
}
