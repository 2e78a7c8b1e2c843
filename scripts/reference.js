/**
 * @file The parts of the manual that are made from the code: the rules and the config keys.
 * `npm run docs` writes them, and a test fails while they are stale.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @type {(path: string) => string} */
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A rule's line in `RULES`, with the comment above it. */
const RULE = /^(?: {2}\/\*\*([^]*?)\*\/\n)? {2}'?([a-z-]+)'?: '(error|warning)',$/gm;

/** @type {(severity: string) => string[]} */
function ruleLines(severity) {
  return [...read('core/rules/rules.ts').matchAll(RULE)]
    .filter((match) => match[3] === severity)
    .map(([, comment, id]) => {
      if (!comment) throw new Error(`The rule ${id} needs a comment that says what it finds.`);
      return `- \`${id}\`: ${comment.replace(/\n +\*?/g, '').trim()}`;
    });
}

/**
 * @typedef {object} KeySchema
 * @property {string} [description]
 * @property {string} [$comment]
 * @property {string | number} [default]
 * @property {Record<string, KeySchema>} [properties]
 */

/** @type {(schema: KeySchema, indent?: string) => string[]} */
function configLines({ properties = {} }, indent = '') {
  return Object.entries(properties).flatMap(([key, schema]) => {
    if (!schema.description) return [];
    const usual = schema.$comment ?? schema.default;
    const text = schema.description + (usual === undefined ? '' : ` Default: ${usual}.`);
    const markdown = text.replace(/\*+/g, '`$&`');
    return [`${indent}- \`${key}\`: ${markdown}`, ...configLines(schema, `${indent}  `)];
  });
}

/** @type {Record<string, () => string[]>} */
const LISTS = {
  errors: () => ruleLines('error'),
  warnings: () => ruleLines('warning'),
  keys: () => configLines(JSON.parse(read('did-studio.config.schema.json'))),
};

export const PAGES = ['docs/rules.md', 'docs/config.md'];

/** @type {(page: string) => string} */
export function renewedPage(page) {
  return read(page).replace(
    /(<!-- generated:(\w+) -->)[^]*?(<!-- end -->)/g,
    (_, start, name, end) => [start, '', ...(LISTS[name]?.() ?? []), '', end].join('\n'),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const page of PAGES) writeFileSync(join(ROOT, page), renewedPage(page));
