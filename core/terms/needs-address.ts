/** @file What a plan needs, in the address of the term form. `name`, `admit` and `kind` each start one need. */

import type { TermValues } from './term.ts';

export interface NeededTerm extends Partial<Pick<TermValues, 'node' | 'definition' | 'factor'>> {
  name: string;
  /** For a unit, the name of its canonical one. */
  canonical?: string;
}

export type Need =
  | { kind: 'term' | 'unit'; term: NeededTerm }
  /** `list` is the key of one of the variable's closed lists. */
  | { kind: 'admission'; variable: string; list: string; name: string }
  | { kind: 'value kind'; name: string; unit: string };

const STARTS = ['name', 'admit', 'kind'];

function keysOfNeed(need: Need): Record<string, string | undefined> {
  if ('term' in need) {
    const { name, ...rest } = need.term;
    return { name, ...rest };
  }
  return need.kind === 'admission'
    ? { admit: need.name, for: need.variable, in: need.list }
    : { kind: need.name, unit: need.unit };
}

export function writeNeeds(needs: readonly Need[]): string {
  const pairs = needs
    .flatMap((need) => Object.entries(keysOfNeed(need)))
    .flatMap(([key, value]) => (value ? [[key, value]] : []));
  return new URLSearchParams(pairs).toString();
}

export function readNeeds(pairs: Iterable<[string, string]>): Need[] {
  const groups: Map<string, string>[] = [];
  for (const [key, value] of pairs) {
    if (STARTS.includes(key)) groups.push(new Map());
    groups.at(-1)?.set(key, value.trim());
  }
  return groups.flatMap((group): Need[] => {
    const { name, admit, kind, node, definition, canonical, factor, ...rest } =
      Object.fromEntries(group);
    if (name) return [{ kind: 'term', term: { name, node, definition, canonical, factor } }];
    if (admit && rest.for && rest.in)
      return [{ kind: 'admission', name: admit, variable: rest.for, list: rest.in }];
    return kind && rest.unit ? [{ kind: 'value kind', name: kind, unit: rest.unit }] : [];
  });
}
