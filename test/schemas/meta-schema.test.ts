import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { hasFixtures, projectRoot, realRepo } from '../support/fixtures.ts';
import { mutantsOf } from './mutations.ts';
import { compileMetaSchema, readClasses, readSetFile } from './schema-files.ts';

const example = compileMetaSchema(projectRoot);

it('accepts every example class', () => {
  const classes = readClasses(projectRoot);
  expect(classes).toHaveLength(16);
  expect(classes.filter(({ content }) => !example(content))).toEqual([]);
});

describe.skipIf(!hasFixtures)('beside the real set', () => {
  it('gives the same verdict on every real class', () => {
    const real = compileMetaSchema(realRepo);
    const classes = readClasses(realRepo);
    expect(classes).toHaveLength(104);
    const rejectedBy = (validate: typeof real) =>
      classes.filter(({ content }) => !validate(content)).map(({ path }) => basename(path));
    expect(rejectedBy(example)).toEqual(rejectedBy(real));
    // Its file record has `mustBeNonEmpty`, which the real meta-schema does not allow there.
    expect(rejectedBy(real)).toEqual(['hartley_calc.json']);
  });

  it('gives the same verdict on every mutant', () => {
    const real = compileMetaSchema(realRepo);
    // The example classes add positions that the real ones may lack.
    const classes = [...readClasses(realRepo), ...readClasses(projectRoot)];
    const disagreements: string[] = [];
    const accepted = new Set<string>();
    const rejected = new Set<string>();
    for (const [seed, { path, content }] of classes.entries()) {
      for (const mutant of mutantsOf(content, seed)) {
        const isAccepted = real(mutant.content);
        const name = `${mutant.position}: ${mutant.change}`;
        (isAccepted ? accepted : rejected).add(name);
        if (example(mutant.content) !== isAccepted) disagreements.push(`${path} ${name}`);
      }
    }

    expect(disagreements.slice(0, 20)).toEqual([]);
    expect([...accepted]).toEqual(
      expect.arrayContaining([
        ': delete file',
        '/document_class: set abstract to true',
        '/fields/[]/type: replace with "score"',
      ]),
    );
    expect([...rejected]).toEqual(
      expect.arrayContaining([
        '/document_class/class_version: replace with "1.0"',
        '/document_class/superclasses/[]: delete class_name',
        '/depends_on/[]/must_refer_to_document_class: replace with "a, b"',
        '/directory/[]: set unknown_key to true',
        '/file/[]/name: replace with 0',
        '/fields/[]/ontology: delete node',
        '/fields/[]/type: replace with "structure"',
        '/fields/[]/fields/[]/fields/[]/type: replace with "float"',
      ]),
    );
  });

  it('offers the same types, ontology prefixes and reserved names', () => {
    expect(vocabulary(projectRoot)).toEqual(vocabulary(realRepo));
  });
});

function vocabulary(repo: string) {
  const { $defs } = readSetFile<{
    $defs: { field_definition: { properties: { type: { enum: string[] } } } };
  }>(repo, 'stable/did_schema_meta.json');
  const { prefixes } = readSetFile<{ prefixes: Record<string, { uri_base: string }> }>(
    repo,
    'stable/CURIE_lookups_meta.json',
  );
  const reserved = readSetFile<
    Record<'schema_file_keys' | 'document_instance_keys', { name: string }[]>
  >(repo, 'stable/ndi_reserved_keys.json');
  return {
    types: $defs.field_definition.properties.type.enum,
    prefixes: Object.entries(prefixes).map(([prefix, entry]) => [prefix, entry.uri_base]),
    reserved: [...reserved.schema_file_keys, ...reserved.document_instance_keys].map(
      ({ name }) => name,
    ),
  };
}
