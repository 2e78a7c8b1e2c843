import { check } from '../commands/check.ts';
import { exitCodeOf } from '../outcome.ts';

const base = process.env.INPUT_BASE?.trim() || undefined;
process.exitCode = await exitCodeOf(() => check([], { repo: '.', base }));
