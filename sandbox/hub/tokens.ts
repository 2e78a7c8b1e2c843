import { randomBytes } from 'node:crypto';
import { findAccount } from '../identity.ts';
import { type Caller, callerFor } from './access.ts';

export function newSecret(prefix: string): string {
  return prefix + randomBytes(18).toString('hex');
}

export class Tokens {
  readonly #issued = new Map<string, { caller: Caller; expiresAt: number }>();

  issue(prefix: 'ghu_' | 'ghs_', caller: Caller, seconds = Infinity): string {
    const token = newSecret(prefix);
    this.#issued.set(token, { caller, expiresAt: Date.now() + seconds * 1000 });
    return token;
  }

  revoke(token: string): void {
    this.#issued.delete(token);
  }

  revokeRun(runId: number): void {
    for (const [token, { caller }] of this.#issued) {
      if (caller.runId === runId) this.revoke(token);
    }
  }

  callerOf(token: string): Caller | undefined {
    const account = findAccount(token);
    if (account) return callerFor(account);
    const issued = this.#issued.get(token);
    return issued && Date.now() < issued.expiresAt ? issued.caller : undefined;
  }
}
