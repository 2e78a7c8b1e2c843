import { readClass } from '../../../core/class/model.ts';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { toPointer, withValue } from '../../../core/json/path.ts';
import type { Json } from '../../../core/json/value.ts';
import type { DraftStore } from './draft-store.ts';

function withReferencesRenamed(value: Json, from: string, to: string): Json {
  const { superclasses, dependencies } = readClass(value);
  let renamed = value;
  for (const [index, name] of superclasses.entries()) {
    if (name === from)
      renamed = withValue(renamed, ['document_class', 'superclasses', index, 'class_name'], to);
  }
  for (const [index, { classes }] of dependencies.entries()) {
    const list = classes.map((name) => (name === from ? to : name)).join(',');
    if (classes.includes(from))
      renamed = withValue(renamed, ['depends_on', index, 'must_refer_to_document_class'], list);
  }
  return renamed;
}

/** Updates the draft's references to a renamed new class, in the same undo step as the typing. */
export function renameReferences(store: DraftStore, from: string, to: string): void {
  const { draft } = store.state;
  const parts = draft.parts.map((one) => {
    if (one.kind !== 'class') return one;
    const value = withReferencesRenamed(one.value, from, to);
    return value === one.value ? one : { ...one, value };
  });
  if (parts.every((one, index) => one === draft.parts[index])) return;
  store.edit({ draft: { ...draft, parts } }, toPointer(CLASS_NAME_PATH));
}
