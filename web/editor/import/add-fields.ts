import { withValue } from '../../../core/json/path.ts';
import { listAt, textAt, type Json } from '../../../core/json/value.ts';

export interface Addition {
  fields: Json[];
  /** Dotted names of the table's fields that the class has already. */
  skipped: string[];
}

/** Only adds fields. A table cannot express every key, so it never changes an existing field. */
export function addFields(present: readonly Json[], table: readonly Json[], prefix = ''): Addition {
  const addition: Addition = { fields: [...present], skipped: [] };
  for (const field of table) {
    const name = textAt(field, 'name');
    const index = present.findIndex((other) => textAt(other, 'name') === name);
    const [duplicate, inside] = [present[index], listAt(field, 'fields')];
    if (duplicate === undefined) {
      addition.fields.push(field);
    } else if (inside.length > 0 && textAt(duplicate, 'type') === 'structure') {
      const inner = addFields(listAt(duplicate, 'fields'), inside, `${prefix}${name}.`);
      addition.fields[index] = withValue(duplicate, ['fields'], inner.fields);
      addition.skipped.push(...inner.skipped);
    } else {
      addition.skipped.push(prefix + name);
    }
  }
  return addition;
}
