import {
  convertWorkflowTemplate,
  NoOperationTraceWriter,
  parseWorkflow,
} from '@actions/workflow-parser';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { repositoryFiles } from '../../../cli/setup/repository-files.ts';
import { projectRoot } from '../../support/fixtures.ts';

it("gives this repository's own files when nothing is asked", () => {
  const files = repositoryFiles();
  expect(files).toHaveLength(4);
  for (const { path, text } of files) {
    expect(text).toBe(readFileSync(join(projectRoot, path), 'utf8'));
  }
});

it.each([
  ['master', 'master'],
  ['1.0', '1.0'],
  ['release/a,b$&', 'release/a,b$&'],
  ['c++', 'c\\+\\+'],
])('writes valid workflows for the branch %s', async (defaultBranch, pattern) => {
  const actions = { repository: 'lab/studio', ref: 'v1.2' };
  const workflows = repositoryFiles({ actions, defaultBranch }).filter(({ path }) =>
    path.endsWith('.yml'),
  );
  for (const { path: name, text: content } of workflows) {
    const { context, value } = parseWorkflow({ name, content }, new NoOperationTraceWriter());
    if (value) await convertWorkflowTemplate(context, value);
    expect(context.errors.getErrors()).toEqual([]);
    expect(content).toMatch(/uses: lab\/studio\/actions\/\w+@v1\.2\n/);
    expect(content).not.toMatch(/uses: \.|\bmain\b/);
  }
  expect(workflows.flatMap(({ text }) => parse(text).on.push?.branches ?? [])).toEqual([
    pattern,
    pattern,
  ]);
});
