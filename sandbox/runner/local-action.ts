import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

interface Definition {
  inputs?: Record<string, { default?: string }>;
  runs: { using: string; main: string };
}

/** What an `action.yml` says to run, and the defaults of its inputs, which may hold expressions. */
export function readLocalAction(folder: string): {
  command: string[];
  defaults: Record<string, string>;
} {
  const { inputs = {}, runs } = parse(
    readFileSync(join(folder, 'action.yml'), 'utf8'),
  ) as Definition;
  if (!/^node\d+$/.test(runs.using))
    throw new Error(`The sandbox does not run ${runs.using} actions.`);
  return {
    command: [process.execPath, join(folder, runs.main)],
    defaults: Object.fromEntries(
      Object.entries(inputs).map(([name, input]) => [name, input.default ?? '']),
    ),
  };
}
