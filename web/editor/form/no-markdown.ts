import type { ReactNode } from 'react';

/** Stands in for the Markdown library that RJSF imports. See `scripts/build.js`. */
export function Markdown({ children }: { children: ReactNode }): ReactNode {
  return children;
}
