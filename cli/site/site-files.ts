import { createHash } from 'node:crypto';
import type { Config } from '../../core/config.ts';
import { guideOf } from '../../core/guide/guide.ts';
import { newNames, type History } from '../../core/history/history.ts';
import type { Profile } from '../../core/profile/profile.ts';
import { compileShape } from '../../core/rules/compile-shape.ts';
import { allFiles, type SchemaSet } from '../../core/set/schema-set.ts';
import { blobIdOf } from '../../repository/file-trees.ts';
import type { Branding } from '../../repository/read-branding.ts';
import { sitePages } from '../../web/site-pages.tsx';
import { facetsOf } from '../../web/site/facets.ts';
import type { Site } from '../../web/site/page-data.ts';
import { DATA_FILES } from '../../web/site/routes.ts';
import type { Client } from './client-files.ts';
import { formModule, shapeModule } from './form-module.ts';

export interface SiteSource extends Branding {
  config: Config;
  set: SchemaSet;
  commit: string | undefined;
  history: History;
  profile: Profile;
}

/** The site's files by path. Each is rendered on demand, so a large site is never all in memory. */
export type SiteFiles = Map<string, () => string | Buffer>;

function buildIdOf(
  { config, set, commit, history, logo, profile }: SiteSource,
  client: Client,
): string {
  const inputs = [
    config,
    profile,
    commit,
    history.changes.length,
    logo?.bytes.toString('base64'),
    [...client.files.keys()],
    allFiles(set).map(({ path, blobId }) => [path, blobId]),
  ];
  return createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
}

export function siteFiles(source: SiteSource, client: Client): SiteFiles {
  const { commit, history, logo } = source;
  const renames = newNames(history, source.set);
  const set: SchemaSet = { ...source.set, newNameOf: (name) => renames.get(name) };
  const { format } = set;
  const { uiSchema, siteUrl, repository, clientId, relayUrl, githubUrl, apiUrl, ontologyUrl } =
    source.config;
  const site: Site = {
    ...{ repository, clientId, relayUrl, githubUrl, apiUrl, ontologyUrl },
    schemaDir: format.dir,
    title: source.config.title,
    logo: logo && `assets/logo-${blobIdOf(logo.bytes).slice(0, 8)}${logo.extension}`,
    setName: format.name,
    facets: facetsOf(set),
    hasTerms: set.registry && true,
    hasGuide: guideOf(set) && true,
    commit,
    buildId: buildIdOf(source, client),
  };
  const validate = compileShape(format.metaSchema);
  const files: SiteFiles = sitePages({
    set,
    history,
    validate,
    site,
    siteUrl,
    introduction: source.introduction,
    profile: source.profile,
    scripts: client.scripts,
  });
  if (logo && site.logo) files.set(site.logo, () => logo.bytes);
  for (const [path, bytes] of client.files) files.set(path, () => bytes);
  return files
    .set(DATA_FILES.form, () => formModule(format, uiSchema))
    .set(DATA_FILES.shape, () => shapeModule(format));
}
