/** @file Repositories in several layouts, each as its files' texts by path. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workingTree } from '../../repository/file-trees.ts';
import { familyRepo } from './fixtures.ts';

export type Files = Record<string, string>;

export const CONFIG = 'did-studio.config.json';

/** The JSON files below `schemas/`, and a config that names the set and nothing else. */
export function filesOf(repo: string, schemaDir: string): Files {
  const paths = workingTree(repo).list('schemas');
  const files = paths.map((path) => [path, readFileSync(join(repo, path), 'utf8')]);
  return { ...Object.fromEntries(files), [CONFIG]: JSON.stringify({ schemaDir }) };
}

export const FAMILY = {
  dir: 'schemas/lab_v2',
  index: 'schemas/generated/index.json',
  metaSchema: 'schemas/registry/did_schema_meta.json',
  dispositions: 'schemas/registry/lab_v2_class_dispositions.json',
  topics: 'schemas/registry/topics.json',
};

export const familyFiles = (): Files => filesOf(familyRepo, FAMILY.dir);

function dumps(value: unknown, indent = 4): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, indent).replace(/[^\n -~]/g, escape)}\n`;
}

/** A JSON file with a change. Numbers are respelled, so it does not suit class files. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Tests reach into JSON of a known shape.
export function changed(text: string | undefined, change: (json: any) => unknown): string {
  const json = JSON.parse(text ?? '');
  change(json);
  return dumps(json);
}

function withHeaderKey(text: string, key: string, value: string): string {
  return text.replace(
    /( +)"class_version": .*\n/,
    (line, margin) => `${line}${margin}"${key}": "${value}",\n`,
  );
}

function withLevels(metaSchema: string, key: string, levels: string[]): string {
  return changed(metaSchema, ({ $defs: { document_class_header: header } }) => {
    header.properties[key] = { type: 'string', enum: levels };
    header.required.push(key);
  });
}

interface Row {
  class_name: string;
  family: string | null;
  path: string;
  is_meta?: true;
  disposition: string;
}

/** Like V_eta: tiers and an index inside the set, but the later keys, rows and text. */
export function laterTierFiles(): Files {
  const [source, dir, tiers] = [
    familyFiles(),
    'schemas/lab_eta',
    ['stable', 'draft', 'deprecated'],
  ];
  const files: Files = { [CONFIG]: JSON.stringify({ schemaDir: dir }) };
  const schemas = (JSON.parse(source[FAMILY.index]!).schemas as Row[]).map((row) => {
    const { class_name, family, ...rest } = row;
    const tier = family === 'retiring' ? 'deprecated' : 'stable';
    const [path, text] = [`${dir}/${tier}/${class_name}.json`, source[row.path]!];
    files[path] = row.is_meta ? text : withHeaderKey(text, 'maturity_level', tier);
    return { class_name, tier, maturity_level: row.is_meta ? null : tier, ...rest, path };
  });
  files[`${dir}/stable/did_schema_meta.json`] = withLevels(
    source[FAMILY.metaSchema]!,
    'maturity_level',
    tiers,
  );
  files[`${dir}/index.json`] = dumps({ set_version: 'lab_eta', tiers, schemas });
  return files;
}

export const INVENTED = { dir: 'model/kinds', index: 'build/lists/catalogue.json' };

/**
 * No layout that upstream has had: four stages that follow a key of another name, registries and an
 * index with other names in other places, rows sorted by path, tabs, and keys that mean nothing to us.
 */
export function inventedFiles(): Files {
  const [source, stages] = [familyFiles(), ['released', 'trial', 'proposed', 'withdrawn']];
  const files: Files = { [CONFIG]: JSON.stringify({ schemaDir: INVENTED.dir }) };
  const rows = (JSON.parse(source[FAMILY.index]!).schemas as Row[]).filter(
    ({ family }) => family !== 'retiring',
  );
  const schemas = rows.map(({ class_name: old, family, path: from, is_meta }) => {
    const stage = family === 'imaging' ? 'trial' : 'released';
    const class_name = is_meta ? old.replace('_meta', '_list') : old;
    const path = is_meta
      ? `vocabulary/v3/${class_name}.json`
      : `${INVENTED.dir}/${stage}/${class_name}.json`;
    files[path] = is_meta ? source[from]! : withHeaderKey(source[from]!, 'status', stage);
    return is_meta
      ? { path, class_name, is_meta }
      : { path, class_name, stage, class_version: '1.0.0', licence: 'CC0' };
  });
  const metaSchema = changed(source[FAMILY.metaSchema], ({ $defs }) => {
    $defs.document_class_header.properties.steward = {
      type: 'string',
      format: 'email',
      description: 'Whom to ask about it.',
    };
    $defs.field_definition.properties.digits = {
      type: 'integer',
      description: 'How many digits are meaningful.',
    };
  });
  files['vocabulary/v3/did_schema_list.json'] = withLevels(metaSchema, 'status', stages);
  schemas.sort((a, b) => (a.path < b.path ? -1 : 1));
  files[INVENTED.index] = dumps({ set_version: 'kinds_3', stages, schemas });
  const withTabs = (text: string) =>
    text.replace(/^( {4})+/gm, (margin) => '\t'.repeat(margin.length / 4));
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, withTabs(text)]));
}
