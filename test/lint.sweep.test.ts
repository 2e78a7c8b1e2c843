import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { noImportCycles } from '../scripts/no-import-cycles.js';
import { tempRepo } from './support/cli.ts';
import { projectRoot } from './support/fixtures.ts';

async function cyclesIn(files: Record<string, string>): Promise<string[]> {
  const eslint = new ESLint({
    cwd: tempRepo({ files }).root,
    overrideConfigFile: true,
    overrideConfig: {
      files: ['**/*.ts'],
      languageOptions: { parser: tseslint.parser },
      plugins: { local: { rules: { cycles: noImportCycles } } },
      rules: { 'local/cycles': 'error' },
    },
  });
  const results = await eslint.lintFiles('.');
  return results.flatMap(({ messages }) => messages.map(({ message }) => message)).sort();
}

it('finds a cycle between files, also through a type or a dynamic import', async () => {
  const files = {
    'web/a/one.ts': "import type { T } from './two.ts';",
    'web/a/two.ts': "import('./one.ts');",
  };
  expect(await cyclesIn(files)).toEqual([
    'This import closes a cycle: web/a/one.ts → web/a/two.ts → web/a/one.ts.',
    'This import closes a cycle: web/a/two.ts → web/a/one.ts → web/a/two.ts.',
  ]);
});

it('finds a cycle between feature folders whose files have none', async () => {
  const files = {
    'web/a/one.ts': "import '../b/leaf.ts';",
    'web/a/leaf.ts': '',
    'web/b/leaf.ts': '',
  };
  expect(await cyclesIn(files)).toEqual([]);
  expect(await cyclesIn({ ...files, 'web/b/deep/two.ts': "import '../../a/leaf.ts';" })).toEqual([
    'This import closes a cycle: web/a → web/b → web/a.',
    'This import closes a cycle: web/b → web/a → web/b.',
  ]);
});

it('finds a built-in feature that a supported browser lacks', async () => {
  const path = 'web/ui/any-signal.ts';
  const text =
    'AbortSignal.any([]);\nAbortSignal.timeout(1);\ndocument.body.checkVisibility();\nResponse.json(1);\n';
  const [result] = await new ESLint({ cwd: projectRoot }).lintText(text, { filePath: path });
  expect(result?.messages.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^any is missing in safari 16.4/),
    expect.stringMatching(/^checkVisibility is missing in safari 16.4/),
    expect.stringMatching(/^json is missing in safari 16.4/),
  ]);
});
