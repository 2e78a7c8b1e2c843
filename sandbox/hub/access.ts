import type { Account } from '../identity.ts';
import { isPull, type Issue } from './records.ts';
import { Refusal } from './refusal.ts';

export const SCOPES = ['contents', 'issues', 'pull-requests'] as const;
export type Scope = (typeof SCOPES)[number];

/** Who is acting. A write needs both the account's role and the token's scope. */
export interface Caller {
  account: Account;
  /** In a private repository, reading needs the scope too. */
  mayWrite: readonly Scope[];
  runId?: number;
}

export function callerFor(account: Account): Caller {
  return { account, mayWrite: SCOPES };
}

export function canTriage(account: Account): boolean {
  return account.role !== 'none';
}

export function canPush(account: Account): boolean {
  return account.role === 'write';
}

export function canEdit(account: Account, item: { author: Account }): boolean {
  return item.author === account || canPush(account);
}

/** Triage is enough for an issue's title and body, but not for a pull request's. */
export function canEditIssue(account: Account, issue: Issue): boolean {
  return canEdit(account, issue) || (canTriage(account) && !isPull(issue));
}

export function requireScope(caller: Caller, ...anyOf: Scope[]): void {
  if (anyOf.some((scope) => caller.mayWrite.includes(scope))) return;
  throw new Refusal(403, 'Resource not accessible by integration');
}

export function requireScopeFor(caller: Caller, issue: Issue): void {
  requireScope(caller, isPull(issue) ? 'pull-requests' : 'issues');
}

/** GitHub answers a person who may not push with 404, even on a public repository. */
export function requirePush(caller: Caller, ...anyOf: Scope[]): void {
  requireScope(caller, ...anyOf);
  if (!canPush(caller.account)) throw new Refusal(404, 'Not Found');
}

export function requireRight(granted: boolean): void {
  if (!granted) throw new Refusal(403, 'Must have admin rights to Repository.');
}
