import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const TABLE = /plugin-rest-endpoint-methods.dist-src.generated.endpoints\.js$/;
const FOLDERS = ['actions', 'cli', 'web'];

function wordsInSource() {
  const texts = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => readFileSync(join(folder, name), 'utf8')),
  );
  return new Set(texts.join(' ').match(/\w+/g));
}

/**
 * Octokit has a table of GitHub's thousand endpoints, of which we call a few dozen. This keeps those
 * whose names occur anywhere in our source, since a schema repository commits the built actions.
 * @returns {import('vite').Plugin}
 */
export function usedEndpoints() {
  return {
    name: 'used-endpoints',
    enforce: 'pre',
    async load(id) {
      if (!TABLE.test(id)) return null;
      /** @type {{ default: Record<string, object> }} */
      const { default: scopes } = await import(pathToFileURL(id).href);
      const words = wordsInSource();
      /** @type {(table: object) => [string, object][]} */
      const used = (table) => Object.entries(table).filter(([name]) => words.has(name));
      const kept = used(scopes).map(([scope, methods]) => [
        scope,
        Object.fromEntries(used(methods)),
      ]);
      return `export default ${JSON.stringify(Object.fromEntries(kept))};`;
    },
  };
}
