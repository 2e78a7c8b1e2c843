import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass, type DocumentClass } from '../../../core/class/model.ts';
import { applyBump, VERSION_PATH } from '../../../core/class/version.ts';
import type { Format } from '../../../core/format/format.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { withValue } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import type { Base, DraftClass } from './draft.ts';

const baseModels = new WeakMap<Base, DocumentClass>();

export function baseModel(base: Base): DocumentClass {
  const model = baseModels.get(base) ?? readClass(parsedValue(base.text) ?? {});
  baseModels.set(base, model);
  return model;
}

/** An edit gets its bump here, unless the contributor wrote a version into the JSON. */
export function versioned({ value, base, bump }: DraftClass, format: Format): Json {
  if (!base) return value;
  const [before, after] = [baseModel(base), readClass(value)];
  const needed =
    before.version === after.version ? diffClasses(before, after, format).bump : 'none';
  return needed === 'none'
    ? value
    : withValue(value, VERSION_PATH, applyBump(before.version, bump ?? needed));
}
