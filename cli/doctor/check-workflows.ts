import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { timeLimitOf, type Settings } from '../../core/config.ts';
import { member } from '../../core/json/value.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { pagesWorkflows } from '../setup/pages.ts';
import {
  parseWorkflow,
  studioSteps,
  type StudioStep,
  type Workflow,
} from '../setup/read-workflows.ts';
import {
  repositoryFiles,
  TEMPLATE_FOLDER,
  VENDOR_FOLDER,
  WORKFLOW_FOLDER,
} from '../setup/repository-files.ts';
import { error, orOk, warning, type CheckResult } from './check-result.ts';
import { checkVendored } from './check-vendored.ts';
import { workflowGaps } from './workflow-gaps.ts';

const AREA = 'workflows';
const INIT = 'Run `did-studio init`';
const REPLACE = 'or let `did-studio init --force` replace the file.';

/** What a job needs beside the generator's own time. */
const SPARE_MINUTES = 5;

const WITHOUT: Record<string, string> = {
  submission: 'submissions are not reviewed, and approving does nothing',
  check: 'pull requests are not checked',
  site: 'the site is only published when you build and upload it',
};

function* checkAction(
  root: string,
  shipped: StudioStep,
  workflows: readonly Workflow[],
  branch: string | undefined,
): Generator<CheckResult> {
  const { action } = shipped;
  const steps = studioSteps(workflows).filter((step) => step.action === action);
  const sameName = workflows.find(({ path }) => path === shipped.workflow.path);
  if (sameName?.syntaxError) {
    const message = `${sameName.path} is not valid YAML: ${sameName.syntaxError}.`;
    yield error(AREA, message, `Correct it, ${REPLACE}`);
  } else if (steps.length === 0) {
    yield (action === 'submission' ? error : warning)(
      AREA,
      `No workflow runs the ${action} action, so ${WITHOUT[action]}.`,
      sameName ? `Rename ${sameName.path} and run \`did-studio init\`, ${REPLACE}` : `${INIT}.`,
    );
  } else if (action === 'submission' && steps.length > 1) {
    const paths = quoteAll(steps.map(({ workflow }) => workflow.path));
    yield error(AREA, `The submission action runs more than once: in ${paths}.`, 'Keep one.');
  }
  for (const step of steps) {
    const { path } = step.workflow;
    if (!step.source && !(step.uses.startsWith('./') && existsSync(join(root, step.uses)))) {
      yield error(
        AREA,
        `${path} uses ${quote(step.uses)}, which GitHub will not find.`,
        step.isVendored
          ? `${INIT}, which writes it.`
          : `Write \`OWNER/REPO/actions/${action}@REF\`, ${REPLACE}`,
      );
    }
    for (const [gap, fix, severity] of workflowGaps(step, shipped, branch)) {
      yield (severity ? warning : error)(AREA, `${path} ${gap}.`, `${fix}, ${REPLACE}`);
    }
  }
}

function* failedChecks(
  root: string,
  workflows: readonly Workflow[],
  branch: string | undefined,
  settings: Settings,
): Generator<CheckResult> {
  const files = repositoryFiles();
  const shipped = files.filter(({ path }) => path.startsWith(WORKFLOW_FOLDER)).map(parseWorkflow);
  for (const step of studioSteps(shipped)) yield* checkAction(root, step, workflows, branch);

  for (const { path } of files.filter((file) => file.path.startsWith(TEMPLATE_FOLDER))) {
    if (existsSync(join(root, path))) continue;
    const message = `${path} is missing, and the site's links to a new issue name it.`;
    yield warning(AREA, message, `${INIT}.`);
  }
  const steps = studioSteps(workflows);
  if (steps.some(({ isVendored }) => isVendored)) yield* checkVendored(root);
  for (const { action, job, workflow } of steps) {
    const needed = settings.generate
      ? Math.ceil(timeLimitOf(settings.generate)) + SPARE_MINUTES
      : 0;
    if (action === 'submission' && Number(member(job, 'timeout-minutes')) < needed)
      yield warning(
        AREA,
        `${workflow.path} can end its job before the generator's time is up, and then no pull request opens.`,
        `Set its \`timeout-minutes\` to at least ${needed}.`,
      );
  }
  const sources = steps.flatMap(({ source, isVendored }) =>
    source ? `${source.repository}@${source.ref}` : isVendored ? VENDOR_FOLDER : [],
  );
  if (new Set(sources).size > 1) {
    yield warning(
      AREA,
      `The actions come from ${quoteAll([...new Set(sources)])}, so the site and the review may disagree.`,
      'Use one version: run `did-studio init --force`, with --vendor or --actions OWNER/REPO@REF.',
    );
  }
  const { building, ours, others } = pagesWorkflows(workflows);
  if (building.length > 0 && ours.length === 0 && others.length > 0 && !settings.siteUrl) {
    yield warning(
      AREA,
      `The site is built but not published, since ${quoteAll(others)} publishes another to GitHub Pages.`,
      'Build this site into a subfolder of that one and set `siteUrl`, or let `did-studio init --pages` replace it.',
    );
  }
  if (ours.length > 0 && others.length > 0) {
    yield warning(
      AREA,
      `${quoteAll([...ours, ...others])} all publish to GitHub Pages, and each replaces the other's site.`,
      'Keep one, or build this site into a subfolder of the other.',
    );
  }
}

/** `branch` is the default branch, where that is known. */
export function checkWorkflows(
  root: string,
  workflows: readonly Workflow[],
  branch: string | undefined,
  settings: Settings = {},
): CheckResult[] {
  const message = 'The workflows and the issue template are in place.';
  return orOk(failedChecks(root, workflows, branch, settings), AREA, message);
}
