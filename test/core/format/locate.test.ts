import { describe, expect, it } from 'vitest';
import { findSets } from '../../../core/format/find-sets.ts';
import { checkSet } from '../../../core/rules/check-set.ts';
import { readSchemaSet } from '../../../core/set/read-set.ts';
import { projectRoot } from '../../support/fixtures.ts';
import {
  changed,
  CONFIG,
  FAMILY,
  familyFiles,
  filesOf,
  INVENTED,
  inventedFiles,
  laterTierFiles,
  type Files,
} from '../../support/layouts.ts';
import { checkoutOf, family, familyWith, SET_DIR, treeOf } from '../../support/sets.ts';

/** Moves files, and with `inText` the paths that files name too. */
function moved(files: Files, from: string, to: string, inText = false): Files {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path.replace(from, to),
      inText || path === CONFIG ? text.replaceAll(from, to) : text,
    ]),
  );
}

const rulesOf = ({ set, validate }: typeof family) => [
  ...new Set(checkSet(set, validate).map(({ rule }) => rule)),
];

it('finds the files of a set that keeps them beside itself', () => {
  expect(family.set.format).toMatchObject({
    name: 'lab_v2',
    paths: {
      index: FAMILY.index,
      topics: FAMILY.topics,
      dispositions: FAMILY.dispositions,
      metaSchema: FAMILY.metaSchema,
    },
    folders: {
      noun: 'family',
      list: [
        { name: 'core', path: '' },
        { path: 'value' },
        { path: 'imaging' },
        { path: 'retiring' },
      ],
    },
    dispositions: { initial: 'persist', retiredFolder: 'retiring' },
  });
});

it('reads folders, words and files that it has never seen', () => {
  expect(checkoutOf(inventedFiles()).set.format).toMatchObject({
    name: 'kinds_3',
    paths: { index: INVENTED.index, metaSchema: 'vocabulary/v3/did_schema_list.json' },
    folders: {
      noun: 'stage',
      follows: 'status',
      list: ['released', 'trial', 'proposed', 'withdrawn'].map((name) => ({ name, path: name })),
    },
    maturity: { key: 'status', initial: 'trial' },
    termRegistry: 'term_registry_list',
    index: { order: 'by path' },
    text: { indent: '\t' },
  });
});

describe('after a move', () => {
  it('a registry folder needs no change', () => {
    const after = checkoutOf(moved(familyFiles(), 'schemas/registry', 'vocab/shared', true));
    expect([after.set.format.paths.topics, rulesOf(after)]).toEqual([
      'vocab/shared/topics.json',
      [],
    ]);
  });

  it.each([
    ['a registry folder', 'schemas/registry', 'schemas/vocab'],
    ["the set's folder", FAMILY.dir, 'schemas/lab_v3'],
  ])('of %s, only the paths in the index are stale', (_, from, to) => {
    const after = checkoutOf(moved(familyFiles(), from, to));
    expect(after.set.classes.size).toBe(12);
    expect(after.set.format.folders).toEqual(family.set.format.folders);
    expect(rulesOf(after)).toEqual(['index-entry']);
  });
});

describe('with several sets in one repository', () => {
  const second = Object.entries(moved(familyFiles(), 'lab_v2', 'lab_v3', true))
    .filter(([path]) => path.includes('lab_v3') || path === FAMILY.index)
    .map(([path, text]) => [path.replace('index', 'lab_v3_index'), text]);
  const all: Files = {
    ...filesOf(projectRoot, SET_DIR),
    ...laterTierFiles(),
    ...familyFiles(),
    ...Object.fromEntries(second),
  };
  const pathsOf = (dir: string, without: string[] = []) =>
    readSchemaSet(
      treeOf({ ...all, ...Object.fromEntries(without.map((path) => [path, null])) }),
      dir,
    ).format.paths;

  it('finds them all', () => {
    expect(findSets(treeOf(all))).toEqual([
      SET_DIR,
      'schemas/lab_eta',
      FAMILY.dir,
      'schemas/lab_v3',
    ]);
  });

  it('gives each its own files', () => {
    expect(pathsOf(FAMILY.dir)).toMatchObject({
      index: FAMILY.index,
      dispositions: FAMILY.dispositions,
    });
    expect(pathsOf('schemas/lab_v3')).toMatchObject({
      index: 'schemas/generated/lab_v3_index.json',
      dispositions: 'schemas/registry/lab_v3_class_dispositions.json',
    });
    expect(pathsOf('schemas/lab_eta')).toMatchObject({
      topics: undefined,
      dispositions: undefined,
      neighbours: [],
    });
  });

  it('does not take a missing file from another set', () => {
    const registry = `${SET_DIR}/stable/CURIE_lookups_meta.json`;
    expect(pathsOf(SET_DIR, [registry]).meta.filter((path) => path.includes('CURIE'))).toEqual([]);
    expect(pathsOf(SET_DIR, [`${SET_DIR}/index.json`]).index).toBe(`${SET_DIR}/index.json`);
    expect(
      pathsOf('schemas/lab_v3', ['schemas/registry/lab_v3_class_dispositions.json']).dispositions,
    ).toBeUndefined();
    expect(() => pathsOf(SET_DIR, [`${SET_DIR}/stable/did_schema_meta.json`])).toThrow(
      'is missing',
    );
    expect(() => pathsOf(FAMILY.dir, [FAMILY.metaSchema])).toThrow('is missing');
  });

  it.each(['schemas', `${SET_DIR}/stable`, `${FAMILY.dir}/value`, 'schemas/lab'])(
    'refuses %s, and names the sets',
    (dir) => {
      expect(() => pathsOf(dir)).toThrow(
        `There is no schema set at \`${dir}\`. This repository has sets at \`${SET_DIR}\`, `,
      );
    },
  );
});

it('says where it looked for the meta-schema', () => {
  expect(() => familyWith({ [FAMILY.metaSchema]: null })).toThrow(
    `looked for at \`${FAMILY.metaSchema}\`, which the index names; in \`${FAMILY.dir}\` and its folders; in the folders`,
  );
});

it('reports an index outside the set that a merge has broken, and makes no second one', () => {
  const broken = familyWith({ [FAMILY.index]: `<<<<<<< HEAD\n${familyFiles()[FAMILY.index]}` });
  expect([broken.set.format.paths.index, rulesOf(broken)]).toEqual([
    FAMILY.index,
    ['index-unreadable'],
  ]);
});

it('takes no folder from the index that leaves the set', () => {
  const index = changed(familyFiles()[FAMILY.index], (json) =>
    json.families.push('../../.github', '.git'),
  );
  expect(familyWith({ [FAMILY.index]: index }).set.format.folders).toEqual(
    family.set.format.folders,
  );
});
