import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { KINDS } from '../core/proposal/proposal.ts';
import { RULES } from '../core/rules/rules.ts';
import { PAGES, renewedPage } from '../scripts/reference.js';
import { projectRoot } from './support/fixtures.ts';

const read = (path: string) => readFileSync(join(projectRoot, path), 'utf8');
const found = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, own]) => own!);
const MANUAL = [
  'README.md',
  'web/README.md',
  'example/README.md',
  ...readdirSync(join(projectRoot, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

it.each(PAGES)('%s is as `npm run docs` writes it', (page) => {
  expect(read(page)).toBe(renewedPage(page));
});

it('lists every rule and every config key', () => {
  const { properties } = JSON.parse(read('did-studio.config.schema.json'));
  expect(found(read('docs/rules.md'), /^- `([a-z-]+)`: /gm)).toEqual(Object.keys(RULES));
  expect(found(read('docs/config.md'), /^- `([$\w]+)`: /gm)).toEqual(Object.keys(properties));
});

it('lists every marker and trailer that a later release has to read', () => {
  const markers = [
    ...found(read('core/state/pull-body.ts'), /marker\(['`]([a-z-]+)/g),
    ...found(read('core/submission.ts'), /<!-- did-studio:(\w+)/g),
  ];
  const trailers = [
    ...found(read('actions/submission/branch/approval.ts'), /trailer\('([\w-]+)'\)/g),
    ...KINDS.map(({ plural }) => `Proposal-${plural}`),
  ];
  expect(Math.min(markers.length, trailers.length)).toBeGreaterThan(8);
  for (const name of [...markers, ...trailers])
    expect(read('docs/formats.md')).toMatch(new RegExp(`\`${name}[ \`]`));
});

it.each(MANUAL)('%s links only to pages and headings that exist', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const broken = found(prose, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(projectRoot, target))) return true;
    const slug = (heading: string) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    return (
      anchor &&
      !found(read(target), /^#+ (.*)/gm)
        .map(slug)
        .includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});

it('names only source files that exist in the architecture', () => {
  const paths = found(
    read('docs/architecture.md'),
    /`((?:core|web|actions|cli|repository|scripts|test)\/[\w./-]*)`/g,
  ).filter((path) => path !== 'web/dist');
  expect(paths.filter((path) => !existsSync(join(projectRoot, path)))).toEqual([]);
});
