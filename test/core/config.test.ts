import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSettings, resolveConfig } from '../../core/config.ts';
import { projectRoot } from '../support/fixtures.ts';

test('a config with every key of the first release keeps all its values', () => {
  const path = join(projectRoot, 'test/samples/config-1/did-studio.config.json');
  const text = readFileSync(path, 'utf8');
  expect(resolveConfig(readSettings(text))).toMatchObject(JSON.parse(text));
});
