import { useSyncExternalStore } from 'react';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { readStored, writeStored, storageKey } from '../site/storage.ts';

export interface Credentials {
  token: string;
  refreshToken?: string;
  /** In milliseconds, by this browser's clock. */
  expiresAt?: number;
}

export interface Session extends Credentials {
  login: string;
  /** The API that the token is for. It is sent to no other, even if the site's config changes. */
  apiUrl: string;
}

const listeners = new Set<() => void>();
let cached: { session: Session | undefined } | undefined;

export function currentSession(site: Site): Session | undefined {
  if (!cached) {
    const stored = readStored('sessionStorage', storageKey(site, 'session')) as Session | undefined;
    cached = { session: stored?.apiUrl === site.apiUrl ? stored : undefined };
  }
  return cached.session;
}

/** Undefined signs out. */
export function setSession(site: Site, session: Session | undefined): void {
  cached = { session };
  writeStored('sessionStorage', storageKey(site, 'session'), session);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  // A page that Back restores from memory would not know of a sign-out on a later page.
  const reread = ({ persisted }: PageTransitionEvent): void => {
    if (!persisted) return;
    cached = undefined;
    listener();
  };
  listeners.add(listener);
  addEventListener('pageshow', reread);
  return () => {
    listeners.delete(listener);
    removeEventListener('pageshow', reread);
  };
}

/** Who is signed in, if anyone. */
export function useLogin(): string | undefined {
  const { site } = useSite();
  return useSyncExternalStore(subscribe, () => currentSession(site)?.login);
}
