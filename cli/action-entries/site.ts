import { fileURLToPath } from 'node:url';
import { buildSite } from '../commands/build.ts';
import { exitCodeOf } from '../outcome.ts';

const client = fileURLToPath(new URL(/* @vite-ignore */ 'client', import.meta.url));
const out = process.env.INPUT_OUT?.trim() || '_site';
process.exitCode = await exitCodeOf(() => buildSite({ repo: '.', out }, client));
