import { expect, it } from 'vitest';
import { browsersWithout, compatData } from '../../scripts/browser-support.js';
import { tempRepo } from '../support/cli.ts';

/** A browser that lacks one of these shows the page a little less well. */
const OPTIONAL = [
  'field-sizing',
  'content-visibility',
  'contain-intrinsic-size',
  'user-select',
  'text-size-adjust',
];

it('builds styles, the inlined ones too, that every supported browser reads', () => {
  const repo = tempRepo();
  repo.run('build', '--out', '_site');
  const inlined = /<style>([^]*?)<\/style>/.exec(repo.read('_site/index.html'))?.[1] ?? '';
  const sheets = Object.entries(repo.snapshot()).filter(([path]) => path.endsWith('.css'));
  expect([inlined, sheets.length > 0]).toEqual([expect.stringContaining('--accent'), true]);
  const styles = inlined + sheets.map(([, text]) => text).join('');
  const { css } = compatData();
  const names = (pattern: RegExp) => [
    ...new Set([...styles.matchAll(pattern)].map(([, name]) => name!)),
  ];
  const missing = [
    ...names(/[{;]([a-z][a-z-]+):/g).map((name) => [name, css.properties[name]] as const),
    ...names(/:([a-z][a-z-]+)(?=[^{};]*\{)/g).map((name) => [name, css.selectors[name]] as const),
    ...names(/([a-z][a-z-]+)\(/g).map(
      (name) => [name, css.types[name] ?? css.types.color[name]] as const,
    ),
    ...names(/@([a-z-]+)/g).map((name) => [name, css['at-rules'][name]] as const),
  ].filter(([name, feature]) => !OPTIONAL.includes(name) && browsersWithout(feature).length > 0);
  expect(missing.map(([name]) => name)).toEqual([]);
  expect(styles).not.toContain('&');
  expect(browsersWithout(css.types.color['light-dark'])).toContain('safari 16.4');
});
