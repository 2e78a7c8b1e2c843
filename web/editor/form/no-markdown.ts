import type { ReactNode } from 'react';

/** Stands in for the Markdown library that RJSF imports. See `vite.config.ts`. */
export function Markdown({ children }: { children: ReactNode }): ReactNode {
  return children;
}
