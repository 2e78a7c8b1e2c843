/**
 * @file An ESLint rule against import cycles between files and between feature folders.
 * The usual plugin, import-x, skips type imports and knows nothing about folders.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';

/** @typedef {Map<string, Set<string>>} Graph */

/** A feature is a second-level folder, such as `web/editor`. A file above that level is its own. */
function featureOf(/** @type {string} */ file) {
  return file.split('/').slice(0, 2).join('/');
}

/** @type {(file: string, text: string) => { target: string, offset: number }[]} */
function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: posix.join(file, '..', fileName), offset: pos }));
}

/** @type {(root: string, folder: string) => { files: Graph, features: Graph }} */
function readGraphs(root, folder) {
  const graphs = { files: new Map(), features: new Map() };
  /** @type {(graph: Graph, from: string, to: string) => void} */
  const link = (graph, from, to) => void graph.set(from, (graph.get(from) ?? new Set()).add(to));
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((path) => /\.tsx?$/.test(path))) {
    const file = posix.join(folder, ...name.split(sep));
    for (const { target } of importsOf(file, readFileSync(join(root, file), 'utf8'))) {
      link(graphs.files, file, target);
      link(graphs.features, featureOf(file), featureOf(target));
    }
  }
  return graphs;
}

/**
 * The shortest chain of imports between two different nodes, if there is one.
 * @type {(graph: Graph, from: string, to: string) => string[] | undefined}
 */
function findChain(graph, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [node, chain] of chains) {
    for (const next of graph.get(node) ?? []) {
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return from === to ? undefined : chains.get(to);
}

/** An editor keeps ESLint running, so the graphs are read again after a while. */
const CACHE_MS = 10_000;
/** @type {Map<string, ReturnType<typeof readGraphs> & { readAt: number }>} */
const cache = new Map();

/**
 * Imports between top-level folders go one way only, so a cycle can only be inside one of them.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noImportCycles = {
  meta: { type: 'problem', messages: { cycle: 'This import closes a cycle: {{chain}}.' } },
  create({ cwd, filename, sourceCode, report }) {
    const file = relative(cwd, filename).replaceAll(sep, '/');
    const [folder = ''] = file.split('/');
    const key = join(cwd, folder);
    let graphs = cache.get(key);
    if (!graphs || Date.now() - graphs.readAt > CACHE_MS) {
      graphs = { ...readGraphs(cwd, folder), readAt: Date.now() };
      cache.set(key, graphs);
    }
    for (const { target, offset } of importsOf(file, sourceCode.text)) {
      const chain =
        findChain(graphs.files, target, file) ??
        findChain(graphs.features, featureOf(target), featureOf(file));
      if (!chain) continue;
      const data = { chain: [chain.at(-1), ...chain].join(' → ') };
      report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'cycle', data });
    }
    return {};
  },
};
