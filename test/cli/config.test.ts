import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { classText } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';

const CONFIG = 'did-studio.config.json';
const META = 'schemas/V_delta/stable/did_schema_meta.json';

it.each([
  [CONFIG, '{"schemadir": "x"}', 'unknown key `schemadir`. Did you mean `schemaDir`?'],
  [CONFIG, '{"schemaDir": 1}', '`schemaDir` is `1`'],
  [CONFIG, '{"schemaDir": "../elsewhere"}', '`schemaDir` cannot be'],
  [CONFIG, '{"repository": "no slash"}', '`repository` cannot be'],
  [CONFIG, '{"schemaDir": "x",}', `${CONFIG}: Line 1, column 18`],
  [META, '{', 'did_schema_meta.json: Line 1, column 2'],
  [META, '{"$ref": "#/nowhere"}', 'The meta-schema is not a valid JSON Schema'],
])('names the fault when %s holds %s', (path, text, message) => {
  const repo = tempRepo();
  repo.write(path, text);
  expect(repo.run('check')).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it("follows the set's folder to V1 with one line of config", () => {
  const repo = tempRepo();
  renameSync(join(repo.root, 'schemas/V_delta'), join(repo.root, 'schemas/V1'));
  repo.write(CONFIG, '{"schemaDir": "schemas/V1"}');

  const body = repo.run('propose', repo.write('new.json', classText('sample'))).stdout;
  expect(repo.run('apply', repo.write('body.md', body)).stdout).toBe(
    'wrote schemas/V1/draft/sample.json\nwrote schemas/V1/index.json\n',
  );
  expect(repo.run('check', '--fix')).toMatchObject({ code: 0, stdout: '' });
  expect(repo.read('schemas/V1/index.json')).not.toContain('schemas/V_delta');
});
