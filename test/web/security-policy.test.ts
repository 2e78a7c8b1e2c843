import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { securityPolicy } from '../../web/page/security-policy.ts';
import type { Site } from '../../web/site/page-data.ts';

const directivesOf = (site: Partial<Site>) =>
  securityPolicy(site as Site, { script: 'say("µ")', style: '' }).split('; ');

it("admits the page's own inline script by its hash, and no other source", () => {
  const hash = createHash('sha256').update('say("µ")').digest('base64');
  expect(directivesOf({})).toEqual(
    expect.arrayContaining(["default-src 'none'", `script-src 'self' 'sha256-${hash}'`]),
  );
});

it('connects only to the services that the site uses', () => {
  const services = { apiUrl: 'https://api.example/v3', relayUrl: 'https://relay.example/a' };
  expect(directivesOf({ ...services, repository: 'a/b', ontologyUrl: undefined })).toContain(
    "connect-src 'self' https://api.example https://relay.example",
  );
  expect(directivesOf({ apiUrl: services.apiUrl })).toContain("connect-src 'self'");
});
