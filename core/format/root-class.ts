import type { DocumentClass } from '../class/model.ts';
import { mostCommon } from './majority.ts';

const USUAL_ROOT = 'base';

export function rootClassOf(models: readonly DocumentClass[]): string {
  const roots = models
    .filter(({ superclasses }) => superclasses.length === 0)
    .map(({ name }) => name);
  if (models.some(({ name }) => name === USUAL_ROOT)) return USUAL_ROOT;
  const named = models
    .flatMap(({ superclasses }) => superclasses)
    .filter((name) => roots.includes(name));
  return mostCommon(named) ?? '';
}
