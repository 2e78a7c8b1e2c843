/** @file The other repository, which a transferred issue's redirect leads to. It can only be read. */
import { Hono } from 'hono';
import type { Hub } from '../hub/hub.ts';
import type { Issue } from '../hub/records.ts';
import { found } from '../hub/refusal.ts';
import { OWNER, REPOSITORY } from '../identity.ts';
import { commentJson, issueJson } from '../shapes/issue.ts';
import type { ApiEnv } from './context.ts';

const PATH = '/repositories/2/issues';

/** An issue gets the next number of its new repository. */
const NUMBER_OFFSET = 100;

export function movedUrl(url: string): string {
  return url.replace(
    /\/repos\/.*\/issues\/(\d+)/,
    (_, number: string) => `${PATH}/${Number(number) + NUMBER_OFFSET}`,
  );
}

export function movedRoutes(hub: Hub): Hono<ApiEnv> {
  const moved = (number: string): Issue => {
    const issue = hub.issues[Number(number) - NUMBER_OFFSET - 1];
    return {
      ...found(issue?.removed === 'transferred' ? issue : undefined),
      number: Number(number),
    };
  };
  const elsewhere = (json: object): object =>
    JSON.parse(JSON.stringify(json).replaceAll(`/${REPOSITORY}`, `/${OWNER}/elsewhere`)) as object;
  return new Hono<ApiEnv>()
    .get(`${PATH}/:number`, (c) => c.json(elsewhere(issueJson(hub, moved(c.req.param('number'))))))
    .get(`${PATH}/:number/comments`, (c) => {
      const issue = moved(c.req.param('number'));
      return c.json(elsewhere(issue.comments.map((comment) => commentJson(hub, issue, comment))));
    });
}
