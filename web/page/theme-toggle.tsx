import { useEffect, useState, type ReactNode } from 'react';
import type { Site } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { writeStored, storageKey } from '../site/storage.ts';
import { IconButton } from '../ui/icon-button.tsx';

export function themeKey(site: Site): string {
  return storageKey(site, 'theme');
}

const SYSTEM_IS_DARK = '(prefers-color-scheme: dark)';

function isDarkNow(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === 'dark' : matchMedia(SYSTEM_IS_DARK).matches;
}

export function ThemeToggle(): ReactNode {
  const { site } = useSite();
  const [isDark, setDark] = useState(isDarkNow);
  useEffect(() => {
    const system = matchMedia(SYSTEM_IS_DARK);
    const follow = (): void => setDark(isDarkNow());
    system.addEventListener('change', follow);
    return () => system.removeEventListener('change', follow);
  }, []);
  const toggle = (): void => {
    const theme = isDarkNow() ? 'light' : 'dark';
    document.documentElement.dataset.theme = theme;
    writeStored('localStorage', themeKey(site), theme);
    setDark(theme === 'dark');
  };
  const label = `Switch to the ${isDark ? 'light' : 'dark'} theme`;
  return <IconButton icon={isDark ? 'sun' : 'moon'} label={label} onClick={toggle} />;
}
