import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { listAt, member, objectAt, textAt, type Json } from '../../core/json/value.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { fileFailure, readText } from '../../repository/read-text.ts';
import { parseActionsSource, type ActionsSource } from './actions-source.ts';
import { WORKFLOW_FOLDER, type RepositoryFile } from './repository-files.ts';

export interface Workflow {
  path: string;
  /** Null when there is a `syntaxError`. */
  value: Json;
  syntaxError?: string;
}

export interface WorkflowStep {
  workflow: Workflow;
  job: Json;
  uses: string;
  run: string;
  inputs: Json;
}

export interface StudioStep extends WorkflowStep {
  /** The action's folder under `actions/`. */
  action: string;
  /** Undefined for an action in the repository itself. */
  source: ActionsSource | undefined;
  /** It is one that `init` wrote. */
  isVendored: boolean;
}

export function parseWorkflow({ path, text }: RepositoryFile): Workflow {
  try {
    const document = parseDocument(text);
    if (document.errors[0]) throw document.errors[0];
    return { path, value: document.toJS() as Json };
  } catch (error) {
    // Only the error's first line is kept, since the rest is an excerpt of the file.
    return { path, value: null, syntaxError: errorMessage(error).replace(/:?\n[^]*/, '') };
  }
}

export function readWorkflows(root: string): Workflow[] {
  const folder = join(root, WORKFLOW_FOLDER);
  let names: string[];
  try {
    names = existsSync(folder) ? readdirSync(folder).sort() : [];
  } catch (error) {
    throw fileFailure('read', folder, error);
  }
  return names
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => `${WORKFLOW_FOLDER}/${name}`)
    .map((path) => parseWorkflow({ path, text: readText(join(root, path)) }));
}

export function stepsOf(workflows: readonly Workflow[]): WorkflowStep[] {
  return workflows.flatMap((workflow) =>
    Object.values(objectAt(workflow.value, 'jobs')).flatMap((job) =>
      listAt(job, 'steps').map((step) => ({
        workflow,
        job,
        uses: textAt(step, 'uses'),
        run: textAt(step, 'run'),
        inputs: objectAt(step, 'with'),
      })),
    ),
  );
}

/** The steps that run one of this package's actions, in a workflow of any name. */
export function studioSteps(workflows: readonly Workflow[]): StudioStep[] {
  const pattern =
    /^(?:(\.|[\w.-]+\/[\w.-]+)\/actions|\.\/\.github\/did-studio)\/(submission|site|check)\/?(@.+)?$/;
  return stepsOf(workflows).flatMap((step) => {
    const [, repository, action, ref = ''] = pattern.exec(step.uses) ?? [];
    return action
      ? {
          ...step,
          action,
          source: parseActionsSource(`${repository}${ref}`),
          isVendored: !repository,
        }
      : [];
  });
}

/** In a workflow, a single string can stand for a list of one. */
export function wordsOf(value: Json | undefined): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
}

/** The filters of each event, however `on` is spelled. */
export function triggersOf({ value }: Workflow): Map<string, Json> {
  return new Map([
    ...wordsOf(member(value, 'on')).map((event) => [event, null] as const),
    ...Object.entries(objectAt(value, 'on')),
  ]);
}
