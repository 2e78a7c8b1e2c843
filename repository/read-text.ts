import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { decodeText } from '../core/text/decode.ts';
import { errorMessage } from '../core/text/wording.ts';
import { UnreadableInput } from '../core/unreadable-input.ts';

/** Far above every limit of the format. A larger file is refused without reading all of it. */
const MAX_BYTES = 32_000_000;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
};

export function fileFailure(verb: 'read' | 'write', path: string, error: unknown): UnreadableInput {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? errorMessage(error);
  return new UnreadableInput(`Cannot ${verb} ${path}: ${cause}.`);
}

export function readBytes(path: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    if (fstatSync(descriptor).size <= MAX_BYTES) return readFileSync(descriptor);
    const start = Buffer.alloc(MAX_BYTES);
    return start.subarray(0, readSync(descriptor, start));
  } catch (error) {
    throw fileFailure('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readText(path: string): string {
  return decodeText(readBytes(path));
}
