import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

/** A made-up repository with families. It is part of this project, so it is always there. */
export const familyRepo = join(projectRoot, 'test/sets/families');

export const fixtures = resolve(projectRoot, process.env.DID_STUDIO_FIXTURES ?? '../shared');

/** Checkouts of the real V_delta set and of a sample of did_v2. Read-only: copy one before writing. */
export const realRepo = join(fixtures, 'did-schema');
export const sampleRepo = join(fixtures, 'did-v2-sample');
/** V_delta's states as a git history. */
export const historyBundle = join(fixtures, 'did-schema-history.bundle');
export const githubOpenApi = join(fixtures, 'github-openapi.json');

export const hasFixtures = [realRepo, sampleRepo, historyBundle, githubOpenApi].every((path) =>
  existsSync(path),
);

if (!hasFixtures && process.env.DID_STUDIO_REQUIRE_FIXTURES) {
  throw new Error(`No test fixtures in ${fixtures}. Point DID_STUDIO_FIXTURES at them.`);
}
