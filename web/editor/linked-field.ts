import { useEffect, useState } from 'react';
import { allFields, readClass } from '../../core/class/model.ts';
import { toPointer } from '../../core/json/path.ts';
import { didYouMean } from '../../core/text/near-names.ts';
import { quote } from '../../core/text/quote.ts';
import { DraftStore, activeClass } from './draft/draft-store.ts';
import { jumpTo } from './form/jump.ts';

/** Coming back from the review must not jump there again. */
const followed = new WeakSet<DraftStore>();

/** Opens the field that the address names. Gives a note if the class has no such field. */
export function useLinkedField(store: DraftStore): string[] {
  const [{ name, fields }] = useState(() => ({
    name: new URLSearchParams(location.search).get('field'),
    fields: allFields(readClass(activeClass(store.state).root.json).fields),
  }));
  const path = fields.find(({ dottedName }) => dottedName === name)?.path;
  useEffect(() => {
    if (!path || followed.has(store)) return undefined;
    // React cannot be made to draw at once from within an effect.
    const timer = setTimeout(() => {
      followed.add(store);
      jumpTo(store, toPointer([...path, 'name']));
    });
    return () => clearTimeout(timer);
  }, [store, path]);
  if (!name || path) return [];
  const names = fields.map(({ dottedName }) => dottedName);
  return [
    `The link names the field ${quote(name)}, which this class does not have itself.${didYouMean(name, names)}`,
  ];
}
