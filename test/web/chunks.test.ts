import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectRoot } from '../support/fixtures.ts';

it('builds scripts that import each other in no cycle, where one would run before its constants are set', () => {
  const manifest: Record<string, { imports?: string[] }> = JSON.parse(
    readFileSync(join(projectRoot, 'dist/actions/site/client/manifest.json'), 'utf8'),
  );
  const importsOf = (chunk: string) => manifest[chunk]?.imports ?? [];
  const inCycle = Object.keys(manifest).filter((chunk) => {
    const reached = new Set(importsOf(chunk));
    for (const chunk of reached) importsOf(chunk).forEach((next) => reached.add(next));
    return reached.has(chunk);
  });
  expect(Object.keys(manifest)).toContain('web/entries/editor.tsx');
  expect(inCycle).toEqual([]);
});
