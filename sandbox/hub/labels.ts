import {
  type Caller,
  canPush,
  canTriage,
  requirePush,
  requireRight,
  requireScopeFor,
} from './access.ts';
import type { Hub } from './hub.ts';
import type { Issue, Label } from './records.ts';
import { checkLength, checkPresent, found, invalid, Refusal } from './refusal.ts';

export interface NewLabel {
  name: string;
  color?: string;
  description?: string;
}

export function findLabel(labels: Label[], name: string): Label | undefined {
  return labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
}

export function createLabel(
  hub: Hub,
  caller: Caller,
  { name, color = 'ededed', description }: NewLabel,
): Label {
  requirePush(caller, 'issues', 'pull-requests');
  checkPresent('Label', 'name', name);
  checkLength('Label', 'name', name, 50);
  checkLength('Label', 'description', description ?? '', 100);
  if (!/^[0-9a-f]{6}$/i.test(color))
    throw invalid({ resource: 'Label', code: 'invalid', field: 'color' });
  if (findLabel(hub.labels, name))
    throw invalid({ resource: 'Label', code: 'already_exists', field: 'name' });
  const label = { id: hub.nextId(), name, color, description: description ?? null };
  hub.labels.push(label);
  return label;
}

/** Naming a label that does not exist creates it, in grey. */
export function labelsNamed(hub: Hub, caller: Caller, names: string[]): Label[] {
  const labels = names.map((name) => {
    const existing = findLabel(hub.labels, name);
    if (existing) return existing;
    if (canPush(caller.account)) return createLabel(hub, caller, { name });
    throw new Refusal(403, 'You do not have permission to create labels on this repository.');
  });
  return [...new Set(labels)];
}

export function replaceLabels(hub: Hub, caller: Caller, issue: Issue, labels: Label[]): void {
  const before = issue.labels;
  issue.labels = [...new Set(labels)];
  for (const label of before) {
    if (!labels.includes(label)) hub.announce(caller, issue, { action: 'unlabeled', label });
  }
  for (const label of issue.labels) {
    if (!before.includes(label)) hub.announce(caller, issue, { action: 'labeled', label });
  }
}

export function addLabels(hub: Hub, caller: Caller, issue: Issue, names: string[]): void {
  requireScopeFor(caller, issue);
  requireRight(canTriage(caller.account));
  replaceLabels(hub, caller, issue, [...issue.labels, ...labelsNamed(hub, caller, names)]);
}

export function removeLabel(hub: Hub, caller: Caller, issue: Issue, name: string): void {
  requireScopeFor(caller, issue);
  requireRight(canTriage(caller.account));
  const label = found(findLabel(issue.labels, name), 'Label does not exist');
  replaceLabels(
    hub,
    caller,
    issue,
    issue.labels.filter((other) => other !== label),
  );
}
