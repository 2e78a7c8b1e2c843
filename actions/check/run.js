/** @file Runs `did-studio check` in the working folder, with the action's `base` input. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cli = fileURLToPath(new URL('../../dist/node/cli.js', import.meta.url));
const base = process.env.INPUT_BASE?.trim();
const args = [cli, 'check', ...(base ? [`--base=${base}`] : [])];

process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
