import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const projectRoot = resolve(import.meta.dirname, '../..');

/** A made-up repository with families. It is part of this project, so it is always there. */
export const familyRepo = join(projectRoot, 'test/sets/families');

/** The made-up repository that `npm start` serves. It has a term registry in two files. */
export const exampleRepo = join(projectRoot, 'example');

export const fixtures = resolve(projectRoot, process.env.DID_STUDIO_FIXTURES ?? '../shared');

/** Checkouts of the real V_delta set and of a sample of did_v2. Read-only: copy one before writing. */
export const realRepo = join(fixtures, 'did-schema');
export const sampleRepo = join(fixtures, 'did-v2-sample');
/** A later sample, with the hand-written term registry. */
export const novemberRepo = join(fixtures, 'did-v2-november');
/** Small files of the kinds that people bring. */
export const casesFolder = join(fixtures, 'cases');
/** V_delta's states as a git history. */
export const historyBundle = join(fixtures, 'did-schema-history.bundle');
/** The same with the older, flat sets beside it, as a real clone has them. */
export const cloneBundle = join(fixtures, 'did-schema-all-sets.bundle');
export const githubOpenApi = join(fixtures, 'github-openapi.json');

export const hasFixtures = [
  realRepo,
  sampleRepo,
  novemberRepo,
  casesFolder,
  historyBundle,
  cloneBundle,
  githubOpenApi,
].every((path) => existsSync(path));

if (!hasFixtures && process.env.DID_STUDIO_REQUIRE_FIXTURES) {
  throw new Error(`No test fixtures in ${fixtures}. Point DID_STUDIO_FIXTURES at them.`);
}
