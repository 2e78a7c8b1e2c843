import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import { browserSupport } from './scripts/browser-support.js';
import { noImportCycles } from './scripts/no-import-cycles.js';

const folders = ['core', 'repository', 'web', 'actions', 'relay', 'cli', 'sandbox', 'test'];
const nodeApi = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This folder also runs where there is no Node API.',
};
const anyPackage = { regex: '^[^.]', message: 'The relay is deployed without dependencies.' };

/** Holds a top-level folder to the folders it may import, statically or with `import()`. */
function layer(folder, mayImport, morePatterns = []) {
  const banned = folders.filter((other) => other !== folder && !mayImport.includes(other));
  const regex = `^(\\.\\.\\/)+(${banned.join('|')})\\/`;
  const message = `${folder}/ may import ${mayImport.join(', ') || 'no other folder'}.`;
  return {
    files: [`${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }, ...morePatterns] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex}/]`, message },
      ],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'test-results/', 'coverage/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{core,repository,web,actions,relay,cli,sandbox}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      local: { rules: { 'no-import-cycles': noImportCycles, 'browser-support': browserSupport } },
    },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  { files: ['{core,web}/**/*.{ts,tsx}'], rules: { 'local/browser-support': 'error' } },
  layer('core', [], [nodeApi]),
  layer('web', ['core'], [nodeApi]),
  layer('repository', ['core']),
  layer('actions', ['core', 'repository']),
  layer('relay', [], [anyPackage]),
  layer('cli', ['core', 'repository', 'web', 'actions', 'relay', 'sandbox']),
  layer('sandbox', []),
  {
    files: ['core/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['window', 'document', 'localStorage', 'fetch', 'process', 'Buffer', 'console'],
      ],
    },
  },
);
