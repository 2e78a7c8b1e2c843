import { CONFIG_FILE, readSettings, resolveConfig, type Settings } from '../core/config.ts';
import type { FileTree } from '../core/format/file-tree.ts';
import { findSets } from '../core/format/find-sets.ts';
import type { BaseTexts } from '../core/proposal/kind.ts';
import { blobsNeeded, type Proposal } from '../core/proposal/proposal.ts';
import { readSchemaSet } from '../core/set/read-set.ts';
import type { SchemaSet } from '../core/set/schema-set.ts';
import { decodeText } from '../core/text/decode.ts';
import { commitTree, type BlobCache } from './file-trees.ts';
import { readBlobs } from './git.ts';

/** The config's folder. Without one it is the default, or else the repository's only set. */
export function schemaDirIn(tree: FileTree, settings: Settings): string {
  const { schemaDir } = resolveConfig(settings);
  if (settings.schemaDir !== undefined || tree.list(schemaDir).length > 0) return schemaDir;
  const [only, second] = findSets(tree);
  return only !== undefined && second === undefined ? only : schemaDir;
}

/** The set that a commit's own config names. */
export function readSetIn(tree: FileTree): SchemaSet {
  const [config] = tree.read(tree.list('').filter((path) => path === CONFIG_FILE));
  const settings = config ? readSettings(config.text) : {};
  return readSchemaSet(tree, schemaDirIn(tree, settings), settings.format);
}

/** Undefined when git does not know `ref`. */
export function readSetAt(root: string, ref: string, cache?: BlobCache): SchemaSet | undefined {
  const tree = commitTree(root, ref, cache);
  return tree && readSetIn(tree);
}

export function readBaseTexts(
  root: string,
  { operations }: Pick<Proposal, 'operations'>,
): BaseTexts {
  return readBlobTexts(root, blobsNeeded(operations));
}

export function readBlobTexts(root: string, ids: readonly string[]): Map<string, string> {
  return new Map([...readBlobs(root, ids)].map(([id, bytes]) => [id, decodeText(bytes)]));
}
