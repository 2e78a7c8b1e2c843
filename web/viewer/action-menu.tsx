import type { ReactNode } from 'react';

/** It opens without scripts. `handleMenus` closes it as a menu would. */
export function ActionMenu({ children }: { children: ReactNode }): ReactNode {
  return (
    <details className="action-menu">
      <summary className="button">More</summary>
      <div>{children}</div>
    </details>
  );
}
