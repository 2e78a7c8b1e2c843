import type { Site } from './page-data.ts';

/** A page of the schema repository on GitHub. Undefined when the repository is not known. */
export function repositoryUrl(site: Site, ...steps: string[]): string | undefined {
  const path = steps.flatMap((step) => step.split('/')).map(encodeURIComponent);
  return site.repository && [site.githubUrl, site.repository, ...path].join('/');
}
