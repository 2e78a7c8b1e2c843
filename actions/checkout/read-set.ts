import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE } from '../../core/config.ts';
import type { BaseTexts, Proposal } from '../../core/review/proposal.ts';
import {
  readSchemaSet,
  UnreadableInput,
  type SchemaSet,
  type SourceFile,
} from '../../core/set/schema-set.ts';
import { decodeText } from '../../core/text/decode.ts';
import { gitBytes, readBlobs } from './git.ts';
import { fileFailure, readBytes } from './read-text.ts';

/** Folders of a set that hold other things than classes. */
const FOREIGN_FOLDERS = ['conversions', 'examples', 'microschemas'];

function isSetFile(path: string): boolean {
  const steps = path.split('/');
  const isHidden = steps.some((step) => step.startsWith('.'));
  return path.endsWith('.json') && !isHidden && !FOREIGN_FOLDERS.includes(steps[0] ?? '');
}

/** Links are not followed: one could bring any file of this machine onto the public site. */
function filesUnder(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesUnder(folder, `${prefix}${entry.name}/`);
    return entry.isFile() ? prefix + entry.name : [];
  });
}

function toSource(path: string, bytes: Buffer): SourceFile {
  const blobId = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
  return { path, text: decodeText(bytes), blobId };
}

export function readSetFiles(repo: string, schemaDir: string): SourceFile[] {
  const folder = join(repo, schemaDir);
  if (!existsSync(folder)) {
    throw new UnreadableInput(
      `There is no schema set at ${folder}. Point --repo at the repository, or set schemaDir in ${CONFIG_FILE}.`,
    );
  }
  let paths: string[];
  try {
    paths = filesUnder(folder).filter(isSetFile).sort();
  } catch (error) {
    throw fileFailure('read', folder, error);
  }
  return paths.map((path) => toSource(path, readBytes(join(folder, path))));
}

/** The set's files in a commit. Undefined when git does not know `ref`. */
export function readSetFilesAt(
  repo: string,
  schemaDir: string,
  ref: string,
): SourceFile[] | undefined {
  const listing = gitBytes(repo, ['ls-tree', '-r', '-z', '--end-of-options', ref, `${schemaDir}/`]);
  if (!listing) return undefined;
  const entries = [...listing.toString().matchAll(/100\d+ blob (\w+)\t([^\0]+)/g)]
    .map(([, id = '', path = '']) => ({ id, path: path.slice(schemaDir.length + 1) }))
    .filter(({ path }) => isSetFile(path));
  const blobs = readBlobs(
    repo,
    entries.map(({ id }) => id),
  );
  return entries.map(({ id, path }) => ({
    path,
    blobId: id,
    text: decodeText(blobs.get(id) ?? Buffer.alloc(0)),
  }));
}

export function readSet(repo: string, schemaDir: string): SchemaSet {
  return readSchemaSet(schemaDir, readSetFiles(repo, schemaDir));
}

export function readBaseTexts(repo: string, proposal: Pick<Proposal, 'classes'>): BaseTexts {
  const blobs = readBlobs(
    repo,
    proposal.classes.flatMap(({ base }) => base ?? []),
  );
  return new Map([...blobs].map(([id, bytes]) => [id, decodeText(bytes)]));
}
