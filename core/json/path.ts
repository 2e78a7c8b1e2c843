import { isObject, member, type Json } from './value.ts';

export type JsonPath = readonly (string | number)[];

export function toPointer(path: JsonPath): string {
  return path.map((step) => `/${String(step).replace(/~/g, '~0').replace(/\//g, '~1')}`).join('');
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replace(/~1/g, '/').replace(/~0/g, '~'));
}

export function isWithin(pointer: string, ancestor: string): boolean {
  return pointer === ancestor || pointer.startsWith(`${ancestor}/`);
}

export function valueAt(value: Json | undefined, path: JsonPath): Json | undefined {
  return path.reduce<Json | undefined>(
    (parent, step) => (Array.isArray(parent) ? parent[Number(step)] : member(parent, String(step))),
    value,
  );
}

/** A copy with the value at `path` replaced, or removed when `next` is undefined. */
export function withValue(value: Json | undefined, path: JsonPath, next: Json | undefined): Json {
  const [step, ...rest] = path;
  if (step === undefined) return next ?? null;
  const child = rest.length === 0 ? next : withValue(valueAt(value, [step]), rest, next);
  if (Array.isArray(value) || (typeof step === 'number' && !isObject(value))) {
    const list = Array.isArray(value) ? value : [];
    return list.toSpliced(Number(step), 1, ...(child === undefined ? [] : [child]));
  }
  const members = new Map(isObject(value) ? Object.entries(value) : []);
  if (child === undefined) members.delete(String(step));
  else members.set(String(step), child);
  return Object.fromEntries(members);
}
