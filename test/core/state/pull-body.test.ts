import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parsePullBody, renderPullBody } from '../../../core/state/pull-body.ts';

/** Each was written by the release that it is named after. */
const FOLDER = join(import.meta.dirname, '../../samples/pull-bodies');
const sample = (name: string) => readFileSync(join(FOLDER, name), 'utf8');
const lines = (text: string) => text.split('\n').filter(Boolean);

describe.each(readdirSync(FOLDER))('%s', (name) => {
  it('is read whole', () => {
    const body = parsePullBody(sample(name), 1);
    expect(body).toMatchObject({
      above: '',
      below: '',
      rationale: '### Rationale\n\n> We record these.',
      review: expect.stringContaining('Adds `pupil`'),
      record: { approver: 'demo-maintainer', digest: expect.stringMatching(/^\w{32}$/) },
    });
    expect([body.hold?.reason, body.generator?.hasFailed, body.record?.written.length]).toEqual([
      name.includes('held') ? 'revised' : undefined,
      name.includes('generat') ? name.includes('failed') : undefined,
      name.startsWith('bcfec1d') ? 0 : 1,
    ]);
    const rendered = renderPullBody(body);
    expect(lines(rendered.replace(' <!-- revised -->', '')).sort()).toEqual(
      lines(sample(name).replace(' <!-- revised -->', '')).sort(),
    );
    expect(parsePullBody(rendered, 1)).toEqual(body);
  });

  it("keeps a maintainer's notes apart, also with GitHub's line ends", () => {
    const noted = `Above. Closes #7\n\n${sample(name)}\n\nBelow.`.replaceAll('\n', '\r\n');
    expect(parsePullBody(noted, 1)).toEqual({
      ...parsePullBody(sample(name), 1),
      above: 'Above. Closes #7',
      below: 'Below.',
    });
  });
});

it.each([
  ['in place of the warning', /^> \*\*Out of date.*/m, 'My note.'],
  ['under the link', 'Part of #1', 'Part of #1\n\nMy note.'],
  ['in the line of the link', 'Part of #1', 'Closes #1, My note.'],
])('keeps a note %s, and no closing keyword', (_, from, to) => {
  const body = parsePullBody(sample('ed9d94a-held.md').replace(from, to), 1);
  const renewed = renderPullBody({
    ...body,
    rationale: '',
    hold: { reason: 'errors', text: '**No.**' },
  });
  expect([renewed.includes('My note.'), renewed.includes('Closes')]).toEqual([true, false]);
});

it('holds a body that a maintainer has replaced', () => {
  const body = parsePullBody('Mine.\n\nCloses #1', 1);
  const held = renderPullBody({ ...body, hold: { reason: 'errors', text: 'Do not merge.' } });
  expect(held).toMatch(/Do not merge[^]*Mine\.\s+Part of #1/);
});

it.each([
  ['the review', 30_000, 'x'.repeat(30_000)],
  ['the notes', 70_000, 'x'.repeat(30_000)],
])('cuts %s where GitHub would refuse the body, and never its record', (_, size, kept) => {
  const body = {
    ...parsePullBody(sample('ed9d94a-held.md'), 1),
    review: 'r'.repeat(45_000),
    below: 'x'.repeat(size),
  };
  const text = renderPullBody(body);
  expect(text.length).toBeLessThanOrEqual(65_536);
  expect(parsePullBody(text, 1)).toMatchObject({
    hold: body.hold,
    record: body.record,
    mark: body.mark,
    below: expect.stringContaining(kept),
  });
});
