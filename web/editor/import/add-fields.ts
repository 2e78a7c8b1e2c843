import { withValue } from '../../../core/json/path.ts';
import { listAt, textAt, type Json } from '../../../core/json/value.ts';

export interface Addition {
  fields: Json[];
  /** Dotted names of the table's fields that the class has already. */
  skipped: string[];
}

/** A table holds less than a field does, so it adds fields, at any depth, and changes none. */
export function addFields(present: readonly Json[], table: readonly Json[], prefix = ''): Addition {
  const addition: Addition = { fields: [...present], skipped: [] };
  for (const field of table) {
    const name = textAt(field, 'name');
    const index = present.findIndex((other) => textAt(other, 'name') === name);
    const [twin, inside] = [present[index], listAt(field, 'fields')];
    if (twin === undefined) {
      addition.fields.push(field);
    } else if (inside.length > 0 && textAt(twin, 'type') === 'structure') {
      const inner = addFields(listAt(twin, 'fields'), inside, `${prefix}${name}.`);
      addition.fields[index] = withValue(twin, ['fields'], inner.fields);
      addition.skipped.push(...inner.skipped);
    } else {
      addition.skipped.push(prefix + name);
    }
  }
  return addition;
}
