import { resolve } from 'node:path';
import { PAGE_ENTRIES } from './entries.js';

/** @typedef {{ importedIds: string[], dynamicallyImportedIds: string[] }} Module */
/** @typedef {{ getModuleInfo(id: string): Module | null }} Graph */

/** @type {(entry: string, graph: Graph, withLazy: boolean) => Set<string>} */
function modulesOf(entry, graph, withLazy) {
  const ids = new Set([resolve(entry).replaceAll('\\', '/')]);
  for (const id of ids) {
    const { importedIds = [], dynamicallyImportedIds = [] } = graph.getModuleInfo(id) ?? {};
    for (const other of [...importedIds, ...(withLazy ? dynamicallyImportedIds : [])])
      ids.add(other);
  }
  return ids;
}

/**
 * Puts the editor's modules that the same pages load into one file. Left alone, the bundler splits
 * them by every lazy import too, and each file costs milliseconds even from the cache. What a module
 * imports is loaded by at least the same pages, so the files form no cycle.
 */
export function editorChunks() {
  /** @type {{ first: Set<string>, ever: Set<string> }[] | undefined} */
  let pages;
  const editor = PAGE_ENTRIES.findIndex((entry) => entry.includes('editor'));
  return {
    debugName: 'editor',
    includeDependenciesRecursively: false,
    /** @type {(id: string, graph: Graph) => string | null} */
    name(id, graph) {
      pages ??= PAGE_ENTRIES.map((entry) => ({
        first: modulesOf(entry, graph, false),
        ever: modulesOf(entry, graph, true),
      }));
      const users = pages.flatMap(({ first }, at) => (first.has(id) ? at : []));
      // A page finds its files through its entry, which therefore stays a file of its own.
      if (!users.includes(editor) || id.includes('/web/entries/')) return null;
      if (users.length > 1) return `shared-${users.join('')}`;
      return pages.some(({ ever }, at) => at !== editor && ever.has(id)) ? null : 'form';
    },
  };
}
