import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { projectRoot } from '../support/fixtures.ts';

interface Step {
  run?: string;
  uses?: string;
  with?: Record<string, unknown>;
  'continue-on-error'?: boolean;
}

interface Definition {
  permissions?: object;
  jobs?: Record<string, { permissions?: object; steps: Step[] }>;
  inputs?: object;
  runs?: { using: string };
}

const read = (path: string): string => readFileSync(join(projectRoot, path), 'utf8');
const load = (path: string): Definition => parse(read(path));

const workflows = readdirSync(join(projectRoot, '.github/workflows')).map(
  (name) => `.github/workflows/${name}`,
);
const actions = readdirSync(join(projectRoot, 'actions'))
  .map((name) => `actions/${name}/action.yml`)
  .filter((path) => existsSync(join(projectRoot, path)));

const steps = workflows
  .map(load)
  .flatMap(({ jobs = {} }) => Object.values(jobs).flatMap((job) => job.steps));

async function workflowErrors(content: string): Promise<string[]> {
  const { context, value } = parseWorkflow(
    { name: 'w.yml', content },
    new NoOperationTraceWriter(),
  );
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

function actionErrors(content: string): string[] {
  const { context } = parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter());
  return context.errors.getErrors().map(({ message }) => message);
}

test.each(workflows)('%s is a valid workflow', async (path) => {
  expect(await workflowErrors(read(path))).toEqual([]);
  expect(await workflowErrors(read(path).replace('runs-on', 'runs-in'))).not.toEqual([]);
});

test.each(actions)('%s is a valid action', (path) => {
  expect(actionErrors(read(path))).toEqual([]);
  expect(actionErrors(read(path).replace('main:', 'mane:'))).not.toEqual([]);
  // Such an action cannot nest another.
  expect(load(path).runs?.using).toBe('node24');
});

test('a workflow grants nothing, and each job only what it needs', () => {
  const granted = workflows.map(load).flatMap(({ permissions, jobs = {} }) => {
    expect(permissions).toEqual({});
    return Object.entries(jobs).map(([name, job]) => [name, job.permissions]);
  });
  expect(granted).toEqual([
    ['test', { contents: 'read' }],
    ['check', { contents: 'read' }],
    ['build', { contents: 'read' }],
    ['deploy', { pages: 'write', 'id-token': 'write' }],
    ['submission', { contents: 'write', issues: 'write', 'pull-requests': 'write' }],
  ]);
});

test('no shell step holds an expression, which could bring issue text into it', () => {
  const scripts = steps.flatMap(({ run }) => run ?? []);
  expect(scripts).not.toEqual([]);
  expect(scripts.filter((script) => script.includes('${{'))).toEqual([]);
});

test('no checkout leaves its token on disk', () => {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith('actions/checkout@'));
  expect(new Set(checkouts.map((step) => step.with?.['persist-credentials']))).toEqual(
    new Set([false]),
  );
});

test('each input that a workflow gives to an action of ours is declared', () => {
  const given = steps
    .filter(({ uses }) => uses?.startsWith('./'))
    .flatMap((step) =>
      Object.keys(step.with ?? {}).map((name) => ({ name, path: `${step.uses}/action.yml` })),
    );
  expect(given).not.toEqual([]);
  for (const { name, path } of given) {
    expect(load(path).inputs).toHaveProperty(name);
  }
});

test('a wrong App key does not end the job before the Action can answer', () => {
  const minting = steps.filter(({ uses }) => uses?.startsWith('actions/create-github-app-token@'));
  expect(minting).toMatchObject([{ 'continue-on-error': true }]);
});
