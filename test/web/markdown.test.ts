import { expect, it } from 'vitest';
import { commentHtml, documentHtml } from '../../web/ui/markdown.ts';

it.each([
  ['## To do', '<p><strong>To do</strong></p>'],
  ['- [x] units\n- [ ] ids', '<ul><li>☑ units</li><li>☐ ids</li></ul>'],
  [
    '![plot](https://a.example/a.png)',
    '<p><a href="https://a.example/a.png">Picture: plot</a></p>',
  ],
  ['<!-- secret -->', ''],
  ['<del>a</del> <ins>b</ins>', '<p><del>a</del> <ins>b</ins></p>'],
  ['<img src=x onerror=a()>', '<p>&lt;img src=x onerror=a()&gt;</p>'],
  ['[a](javascript:b) [c](../d)', '<p>[a](javascript:b) [c](../d)</p>'],
  ['| a |\n|--:|', '<table><thead><tr><th>a</th></tr></thead></table>'],
])('shows the comment %j with no heading, picture, style or script', (text, html) =>
  expect(commentHtml(text).replaceAll('\n', '')).toBe(html),
);

it.each([
  ['class/base/', '../class/base/'],
  ['https://a.example/', 'https://a.example/'],
  ['mailto:lab@a.example', 'mailto:lab@a.example'],
  ['javascript:a', undefined],
  ['//a.example/', undefined],
])("leads a file's link to %s from the site's top folder", (address, href) =>
  expect(/href="(.*?)"/.exec(documentHtml(`[a](${address})`, '../'))?.[1]).toBe(href),
);
