import { member, objectAt, textAt, type Json } from '../../core/json/value.ts';
import { LABELS } from '../../core/submission.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import {
  stepsOf,
  triggersOf,
  wordsOf,
  type WorkflowStep,
  type StudioStep,
} from '../setup/read-workflows.ts';
import { branchPattern } from '../setup/repository-files.ts';

/** Something that is missing from a workflow, and how to add it. */
export type WorkflowGap = [gap: string, fix: string, severity?: 'warning'];

/** Events that older workflows do not have. The loop works without them. */
const OPTIONAL_TYPES = ['unlabeled', 'deleted', 'transferred'];

export function matchesBranch(pattern: string, branch: string): boolean {
  const wildcards: Record<string, string> = { '**': '.*', '*': '[^/]*' };
  const source = pattern.replace(/\*\*|\W/g, (token) => wildcards[token] ?? `\\${token}`);
  return new RegExp(`^${source}$`).test(branchPattern(branch));
}

function* triggerGaps(
  step: WorkflowStep,
  shipped: WorkflowStep,
  branch: string | undefined,
): Generator<WorkflowGap> {
  const triggers = triggersOf(step.workflow);
  for (const [event, wanted] of triggersOf(shipped.workflow)) {
    // Whether there is a merge queue, only GitHub can tell.
    if (event === 'workflow_dispatch' || event === 'merge_group') continue;
    if (!triggers.has(event)) {
      yield [`does not run on ${quote(event)}`, `Add ${quote(event)} under \`on\``];
      continue;
    }
    const types = wordsOf(member(triggers.get(event), 'types'));
    const missing = wordsOf(member(wanted, 'types')).filter((type) => !types.includes(type));
    if (types.length > 0 && missing.length > 0) {
      const [gap, fix] = [`misses the ${event} events ${quoteAll(missing)}`, 'Add them to `types`'];
      yield missing.every((type) => OPTIONAL_TYPES.includes(type))
        ? [
            `${gap}, so a pull request stays open when its approval or its issue goes`,
            fix,
            'warning',
          ]
        : [gap, fix];
    }
    const patterns = event === 'push' ? wordsOf(member(triggers.get(event), 'branches')) : [];
    if (branch && patterns.length > 0 && !patterns.some((at) => matchesBranch(at, branch))) {
      yield [`does not run on the default branch, ${quote(branch)}`, 'Name it under `branches`'];
    }
  }
}

function permissionsOf({ job, workflow }: WorkflowStep): Json | undefined {
  return member(job, 'permissions') ?? member(workflow.value, 'permissions');
}

function* permissionGaps(step: WorkflowStep, shipped: WorkflowStep): Generator<WorkflowGap> {
  const granted = permissionsOf(step);
  const missing = Object.entries(objectAt(shipped.job, 'permissions'))
    .filter(([scope, level]) => level === 'write' && textAt(granted, scope) !== 'write')
    .map(([scope]) => `${scope}: write`);
  if (granted !== 'write-all' && missing.length > 0) {
    yield [`does not grant ${quoteAll(missing)}`, "Add that to the job's `permissions`"];
  }
}

function checkoutOf({ workflow, job }: WorkflowStep): WorkflowStep | undefined {
  return stepsOf([workflow]).find(
    (at) => at.job === job && at.uses.startsWith('actions/checkout@'),
  );
}

function* checkoutGaps(step: StudioStep, shipped: WorkflowStep): Generator<WorkflowGap> {
  const checkout = checkoutOf(step);
  const isFull = (of: WorkflowStep | undefined): boolean =>
    [0, '0'].some((depth) => depth === member(of?.inputs, 'fetch-depth'));
  if (!checkout) yield ['does not check the repository out', 'Add an `actions/checkout` step'];
  else if (isFull(checkoutOf(shipped)) && !isFull(checkout)) {
    const [gap, fix] = [
      'checks out without the history',
      'Give `actions/checkout` the input `fetch-depth: 0`',
    ];
    yield step.action === 'site'
      ? [`${gap}, so the site shows no changes`, fix, 'warning']
      : [gap, fix];
  }
}

function* labelGaps({ job }: WorkflowStep): Generator<WorkflowGap> {
  const condition = textAt(job, 'if');
  if (condition.includes(`'${LABELS.approved}'`) && !condition.includes(LABELS.changesRequested)) {
    yield [
      `does not run for the label ${quote(LABELS.changesRequested)}, so a request for changes leaves a pull request unmarked`,
      "Name it beside `approved` in the job's `if`",
      'warning',
    ];
  }
}

function* dispatchGaps({ action, workflow, job }: StudioStep): Generator<WorkflowGap> {
  if (action !== 'submission') return;
  const gap =
    "cannot be started by hand, so pull requests stay behind after a push that starts no run, such as a bot's";
  const condition = textAt(job, 'if');
  const isSkipped =
    condition.includes('github.event_name') && !condition.includes('workflow_dispatch');
  const fixes = [
    !triggersOf(workflow).has('workflow_dispatch') && 'under `on`',
    isSkipped && "beside `push` in the job's `if`",
  ].filter(Boolean);
  if (fixes.length > 0) yield [gap, `Add \`workflow_dispatch\` ${fixes.join(', and ')}`, 'warning'];
}

function* concurrencyGaps({ action, workflow, job }: StudioStep): Generator<WorkflowGap> {
  const concurrency = member(job, 'concurrency') ?? member(workflow.value, 'concurrency');
  if (action === 'submission' && concurrency === undefined)
    yield [
      'does not take its runs in turn, so two runs could write one branch',
      'Give the job a `concurrency` with one `group` for all runs, and `queue: max`',
    ];
}

/** A workflow may differ from the shipped one in any way that leaves its action working. */
export function workflowGaps(
  step: StudioStep,
  shipped: WorkflowStep,
  branch: string | undefined,
): WorkflowGap[] {
  return [
    ...triggerGaps(step, shipped, branch),
    ...labelGaps(step),
    ...dispatchGaps(step),
    ...concurrencyGaps(step),
    ...permissionGaps(step, shipped),
    ...checkoutGaps(step, shipped),
  ];
}
