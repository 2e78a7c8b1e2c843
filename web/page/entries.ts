/** @file Each kind of page has a script of its own, so that none loads another's code. */
import ENTRIES from './entries.json' with { type: 'json' };

export type EntryName = keyof typeof ENTRIES;

/** Each entry's styles and scripts, from the site's top folder. A page names them all, so that they load at once. */
export type PageScripts = Record<EntryName, string[]>;

export function mapEntries(filesOf: (entry: string) => string[]): PageScripts {
  return Object.fromEntries(
    Object.entries(ENTRIES).map(([name, entry]) => [name, filesOf(entry)]),
  ) as PageScripts;
}
