import { Ajv, type ValidateFunction } from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

const metaFiles = ['CURIE_lookups_meta.json', 'did_schema_meta.json', 'ndi_reserved_keys.json'];

export function readSetFile<Content = JsonObject>(repo: string, path: string): Content {
  return JSON.parse(readFileSync(join(repo, 'schemas/V_delta', path), 'utf8'));
}

export function readClasses(repo: string): { path: string; content: JsonObject }[] {
  return readdirSync(join(repo, 'schemas/V_delta'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(stable|draft|deprecated)[\\/].*\.json$/.test(path))
    .filter((path) => !metaFiles.includes(basename(path)))
    .sort()
    .map((path) => ({ path, content: readSetFile(repo, path) }));
}

export function compileMetaSchema(repo: string): ValidateFunction {
  return new Ajv().compile(readSetFile(repo, 'stable/did_schema_meta.json'));
}
