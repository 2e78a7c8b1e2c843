import { Hono } from 'hono';
import type { Hub } from '../hub/hub.ts';
import { getIssue } from '../hub/issues.ts';
import { addLabels, createLabel, type NewLabel, removeLabel } from '../hub/labels.ts';
import type { Label } from '../hub/records.ts';
import { labelJson } from '../shapes/issue.ts';
import { type ApiEnv, signedIn } from './context.ts';
import { pageOf } from './listing.ts';
import { bodyReader, listOf, objectOf, STRING } from './request-body.ts';

/** A request may give a label as its name or as an object. */
export type WithLabels<T> = Omit<T, 'labels'> & { labels?: (string | { name: string })[] };
export const LABEL_LIST = listOf({ anyOf: [STRING, objectOf({ name: STRING })] });

export function labelNames<T extends WithLabels<object>>(
  body: T,
): Omit<T, 'labels'> & { labels?: string[] } {
  return {
    ...body,
    labels: body.labels?.map((label) => (typeof label === 'string' ? label : label.name)),
  };
}

const readNewLabel = bodyReader<NewLabel>(
  objectOf({ name: STRING }, { color: STRING, description: STRING }),
);
const readAdded = bodyReader<WithLabels<object>>(
  objectOf({ labels: { ...LABEL_LIST, minItems: 1 } }),
);

export function labelRoutes(hub: Hub): Hono<ApiEnv> {
  const listJson = (labels: Label[]): object[] => labels.map((label) => labelJson(hub, label));
  return new Hono<ApiEnv>()
    .get('/labels', (c) => c.json(listJson(pageOf(c, hub.labels))))
    .post('/labels', (c) =>
      c.json(labelJson(hub, createLabel(hub, signedIn(c), readNewLabel(c))), 201),
    )
    .post('/issues/:number/labels', (c) => {
      const issue = getIssue(hub, c.req.param('number'));
      addLabels(hub, signedIn(c), issue, labelNames(readAdded(c)).labels ?? []);
      return c.json(listJson(issue.labels));
    })
    .delete('/issues/:number/labels/:name', (c) => {
      const issue = getIssue(hub, c.req.param('number'));
      removeLabel(hub, signedIn(c), issue, c.req.param('name'));
      return c.json(listJson(issue.labels));
    });
}
