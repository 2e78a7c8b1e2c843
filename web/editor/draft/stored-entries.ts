/**
 * @file What entries know beside their JSON, as a stored item holds it: pending text under `typed`,
 * and the rest under `entries`, each by a pointer from the item's root. Ids last only as long as the
 * page, so a link is stored as the number of an item followed by a pointer.
 */
import { parsedValue } from '../../../core/json/parse.ts';
import { fromPointer, toPointer, type JsonPath } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { isObject, listAt, member, objectAt, textAt, type Json } from '../../../core/json/value.ts';
import type { Item } from './draft.ts';
import { entriesIn, entryAround, mapEntries, pendingIn } from './entry-tree.ts';
import type { ByPointer, Entry, Link } from './entry.ts';
import { namesIn, referenceOf } from './links.ts';

function addressOf(id: string | undefined, items: readonly Item[]): string | undefined {
  const at = items.findIndex(({ root }) => entriesIn(root).has(id ?? ''));
  const found = items[at] && entriesIn(items[at].root).get(id ?? '');
  return found && `${at}${toPointer(found.path)}`;
}

function idAt(address: string, items: readonly Item[]): string | undefined {
  const [at = '', ...path] = fromPointer(`/${address}`);
  const item = at === '' ? undefined : items[Number(at)];
  return item && entryAround(item.root, path).entry.id;
}

export function storeEntries({ root }: Item, items: readonly Item[]): object {
  const entries = [...entriesIn(root).values()].flatMap(({ entry, path }) => {
    const { formerName, unit, amounts = {}, origin, links } = entry;
    const stored = {
      formerName,
      unit,
      amounts: Object.keys(amounts).length > 0 ? amounts : undefined,
      origin: origin && printJson(origin, COMPACT),
      links: links?.map(({ name, target }) => ({ name, target: addressOf(target, items) })),
    };
    return Object.values(stored).some((value) => value !== undefined)
      ? [[toPointer(path), stored] as const]
      : [];
  });
  return {
    typed: Object.fromEntries(pendingIn(root)),
    entries: entries.length > 0 ? Object.fromEntries(entries) : undefined,
  };
}

function textsAt(stored: Json | undefined, key: string): ByPointer {
  const texts = objectAt(stored, key);
  return Object.fromEntries(Object.keys(texts).map((pointer) => [pointer, textAt(texts, pointer)]));
}

/**
 * Earlier releases kept these under `memos`. While a name was ambiguous, its owner had an `#id`, and
 * a reference had `=id` if it meant that owner, or `!id` if it did not.
 */
function fromOldMetadata(entry: Entry, path: JsonPath, at: number, stored: readonly Json[]): Json {
  const metadataAt = (...steps: JsonPath): string =>
    textAt(member(stored[at], 'memos'), toPointer([...path, ...steps]));
  const ownerOf = (id: string): string | undefined =>
    stored.flatMap((item, index) =>
      Object.entries(textsAt(item, 'memos')).flatMap(([pointer, text]) =>
        text === id && pointer.endsWith('/#id') ? `${index}${pointer}` : [],
      ),
    )[0];
  const reference = referenceOf(entry, path, entry, []);
  const links = (reference ? namesIn(entry, reference) : []).flatMap((name, position) => {
    const marks = metadataAt(...(reference?.path ?? []), `#ref${position}`);
    return marks
      ? { name: name.trim(), target: ownerOf(/=(\d+)/.exec(marks)?.[1] ?? '') ?? null }
      : [];
  });
  return { unit: metadataAt('type', '#unit'), origin: metadataAt('#origin'), links };
}

/** `items` have been restored from `stored`, as far as their JSON goes. */
export function restoreEntries(items: readonly Item[], stored: readonly Json[]): Item[] {
  return items.map((item, at) => {
    const pending = Object.entries(textsAt(stored[at], 'typed')).map(([pointer, text]) => ({
      ...entryAround(item.root, fromPointer(pointer)),
      text,
    }));
    const restore = (entry: Entry, path: JsonPath): Entry => {
      const known = member(stored[at], 'memos')
        ? fromOldMetadata(entry, path, at, stored)
        : member(member(stored[at], 'entries'), toPointer(path));
      const own = pending.filter((found) => found.entry.id === entry.id);
      if (!known && own.length === 0) return entry;
      const [formerName, origin] = [
        member(known, 'formerName'),
        parsedValue(textAt(known, 'origin')),
      ];
      const links = listAt(known, 'links').map((link): Link => ({
        name: textAt(link, 'name'),
        target: idAt(textAt(link, 'target'), items),
      }));
      return {
        ...entry,
        pending: {
          ...Object.fromEntries(own.map(({ rest, text }) => [toPointer(rest), text])),
          ...entry.pending,
        },
        formerName: typeof formerName === 'string' ? formerName : undefined,
        unit: textAt(known, 'unit') || undefined,
        amounts: textsAt(known, 'amounts'),
        origin: isObject(origin) ? origin : undefined,
        links: links.length > 0 ? links : undefined,
      };
    };
    return { ...item, root: mapEntries(item.root, restore) };
  });
}
