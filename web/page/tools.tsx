import type { ReactNode } from 'react';
import { PaneToggle } from '../navigation/pane-toggle.tsx';
import { SearchButton } from '../search/search-button.tsx';
import { Account } from '../sign-in/account.tsx';
import { useSite } from '../site/site-context.ts';
import { ThemeToggle } from './theme-toggle.tsx';

export function Tools(): ReactNode {
  const { page, site } = useSite();
  return (
    <>
      {(page.kind === 'home' || page.kind === 'class') && <PaneToggle />}
      <SearchButton />
      <ThemeToggle />
      {site.repository && <Account />}
    </>
  );
}
