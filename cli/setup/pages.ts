/** @file A repository has one Pages site, and the last deployment wins. */
import { stepsOf, studioSteps, type WorkflowStep, type Workflow } from './read-workflows.ts';
import { SITE_WORKFLOW, type RepositoryOptions } from './repository-files.ts';

/** GitHub's own action, and the usual ways to push a site to a branch. */
const DEPLOYS = /^actions\/deploy-pages@|gh-pages|github-pages|\bgh-deploy\b|\bghp-import\b/i;

const pathsOf = (steps: WorkflowStep[]): string[] => [
  ...new Set(steps.map((at) => at.workflow.path)),
];

export interface PagesWorkflows {
  /** Those that build our site. */
  building: string[];
  /** Those that publish it to Pages, and those that publish another. */
  ours: string[];
  others: string[];
}

export function pagesWorkflows(workflows: readonly Workflow[]): PagesWorkflows {
  const building = pathsOf(studioSteps(workflows).filter(({ action }) => action === 'site'));
  const deploying = pathsOf(
    stepsOf(workflows).filter(({ uses, run }) => DEPLOYS.test(uses || run)),
  );
  return {
    building,
    ours: deploying.filter((path) => building.includes(path)),
    others: deploying.filter((path) => !building.includes(path)),
  };
}

export interface PagesPlan {
  site: NonNullable<RepositoryOptions['site']>;
  /** The workflows that publish another site. */
  others: string[];
}

/** Our site replaces another only when asked to, or where it does so already. */
export function planPages(workflows: readonly Workflow[], isAsked = false): PagesPlan {
  const { building, ours, others } = pagesWorkflows(workflows);
  if (isAsked || ours.includes(SITE_WORKFLOW)) return { site: 'publish', others };
  if (building.length > 0 && !building.includes(SITE_WORKFLOW)) return { site: 'none', others };
  return { site: others.length > 0 || ours.length > 0 ? 'build' : 'publish', others };
}
