import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

const fixtures = resolve(projectRoot, process.env.DID_STUDIO_FIXTURES ?? '../shared');

/** A checkout of the real schema set. Read-only: copy it before writing. */
export const realRepo = join(fixtures, 'did-schema');
export const githubOpenApi = join(fixtures, 'github-openapi.json');

export const hasFixtures = existsSync(realRepo) && existsSync(githubOpenApi);

if (!hasFixtures && process.env.DID_STUDIO_REQUIRE_FIXTURES) {
  throw new Error(`No test fixtures in ${fixtures}. Point DID_STUDIO_FIXTURES at them.`);
}
