import { expect, it } from 'vitest';
import { explainRateLimit } from '../../core/github.ts';

const usedUp = (limit: string) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-limit': limit,
  'x-ratelimit-reset': String(Date.now() / 1000 + 3600),
});

it.each([
  [{ status: 429, headers: { 'retry-after': '61' } }, 'Try again in 2 minutes.'],
  [{ status: 403, headers: { 'retry-after': '0' } }, 'Try again in 1 minute.'],
  [{ status: 403, headers: usedUp('1000') }, expect.stringMatching(/in (59|60) minutes\.$/)],
  [{ status: 403, headers: usedUp('60') }, expect.stringContaining('or sign in')],
  [
    { status: 403, headers: {}, data: { message: 'You have exceeded a secondary rate limit.' } },
    'Try again in 1 minute.',
  ],
  [{ status: 403, headers: {}, data: { message: 'Resource not accessible' } }, undefined],
  [{ status: 404, headers: usedUp('1000') }, undefined],
])('says how long to wait after response %#', (response, fix) => {
  expect(explainRateLimit(response)?.fix).toEqual(fix);
});
