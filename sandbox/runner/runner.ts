import { readCommit } from '../git/read-objects.ts';
import type { Caller } from '../hub/access.ts';
import type { HubEvent } from '../hub/events.ts';
import { type Pull, timestamp } from '../hub/records.ts';
import { ACTIONS_BOT } from '../identity.ts';
import { freezeEvent, type GithubContext, revisionOf } from './frozen-event.ts';
import type { Machine } from './run-job.ts';
import { type RunPlan, runWorkflow, skipsEveryJob } from './run-workflow.ts';
import { SerialQueue } from './serial-queue.ts';
import { isTriggered, skipsWorkflows } from './triggers.ts';
import { type Workflow, workflowReader } from './workflow-files.ts';
import { type Check, describeRun, type WorkflowRun } from './workflow-run.ts';

/** Turns events into workflow runs, and plays them one at a time. */
export class Runner {
  readonly runs: WorkflowRun[] = [];
  readonly queue = new SerialQueue();
  readonly #machine: Machine;
  readonly #log: (line: string) => void;
  readonly #workflowsAt: (commit: string) => Workflow[];
  readonly #plans: RunPlan[] = [];
  readonly #awaitingApproval = new Map<Pull, HubEvent>();

  constructor(machine: Machine, log: (line: string) => void) {
    this.#machine = machine;
    this.#log = log;
    this.#workflowsAt = workflowReader(machine.hub.git, machine.actions, log);
    machine.hub.listen((event) => this.#receive(event));
  }

  checksOn(sha: string): Check[] {
    return this.#plans
      .flatMap((plan) => [...plan.checks.values()])
      .filter((check) => check.headSha === sha);
  }

  awaitsApproval(pull: Pull): boolean {
    return !pull.closed && this.#awaitingApproval.has(pull);
  }

  approve(pull: Pull): void {
    const event = this.#awaitingApproval.get(pull);
    this.#awaitingApproval.delete(pull);
    if (event) this.#start(event);
  }

  /** Starts a workflow by hand. False if it does not run on `workflow_dispatch` there. */
  dispatch(caller: Caller, workflow: string, branch: string): boolean {
    const known = this.runs.length;
    this.#start({ name: 'workflow_dispatch', caller, workflow, branch });
    return this.runs.length > known;
  }

  async rerun(id: number): Promise<WorkflowRun> {
    const plan = this.#plans.find(({ run }) => run.id === id);
    if (!plan) throw new Error(`There is no workflow run ${id}.`);
    await this.#enqueue(plan);
    return plan.run;
  }

  #receive(event: HubEvent): void {
    const byWorkflow = event.caller.account === ACTIONS_BOT;
    if (event.name === 'pull_request') {
      if (byWorkflow && this.#triggeredAt(event.issue.pull.head.sha, event).length > 0) {
        this.#awaitingApproval.set(event.issue, event);
      } else if (event.action === 'synchronize') {
        this.#awaitingApproval.delete(event.issue);
      }
    }
    const { git } = this.#machine.hub;
    if (event.name === 'push' && skipsWorkflows(readCommit(git, event.after).message)) return;
    if (!byWorkflow) this.#start(event);
  }

  #triggeredAt(commit: string, event: HubEvent): Workflow[] {
    return this.#workflowsAt(commit).filter((workflow) => isTriggered(workflow, event));
  }

  #start(event: HubEvent): void {
    const { hub } = this.#machine;
    const revision = revisionOf(hub, event);
    if (!revision) return;
    for (const workflow of this.#triggeredAt(revision.sha, event)) {
      const plan = this.#plan(event, workflow, freezeEvent(hub, event, revision));
      this.#plans.push(plan);
      this.runs.push(plan.run);
      if (skipsEveryJob(this.#machine, plan)) markAll(plan, 'skipped');
      else if (hub.settings.runWorkflows) void this.#enqueue(plan);
    }
  }

  #plan(event: HubEvent, workflow: Workflow, github: GithubContext): RunPlan {
    const run: WorkflowRun = {
      id: this.#plans.length + 1,
      workflow: workflow.file,
      event: event.name,
      action: event.action,
      number: 'issue' in event ? event.issue.number : undefined,
      title: 'issue' in event ? event.issue.title : workflow.file,
      actor: event.caller.account.login,
      createdAt: timestamp(),
      status: 'queued',
      output: '',
      summary: '',
    };
    const checks = new Map<string, Check>();
    if (event.name === 'pull_request') {
      const headSha = event.issue.pull.head.sha;
      for (const [jobId, { name = jobId }] of Object.entries(workflow.jobs)) {
        checks.set(jobId, {
          id: this.#machine.hub.nextId(),
          runId: run.id,
          name,
          headSha,
          status: 'queued',
        });
      }
    }
    return { run, workflow, github, attempts: 0, checks };
  }

  #enqueue(plan: RunPlan): Promise<void> {
    const { run } = plan;
    const { signal } = this.#machine;
    markAll(plan, 'queued');
    return this.queue.add(async () => {
      if (!signal.aborted) await runWorkflow(this.#machine, plan);
      if (signal.aborted) return;
      this.#log(`Run ${run.id}, ${describeRun(run)}: ${run.status}`);
      if (run.status === 'failure') this.#log(run.output.trimEnd());
    });
  }
}

function markAll({ run, checks }: RunPlan, status: 'queued' | 'skipped'): void {
  for (const item of [run, ...checks.values()]) item.status = status;
}
