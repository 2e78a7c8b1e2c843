import { useState, type ReactNode } from 'react';
import type { Catalog } from '../site/catalog.ts';
import { useSite } from '../site/site-context.ts';
import { Switcher } from '../ui/switcher.tsx';
import { ClassTree } from './class-tree.tsx';
import { VIEWS } from './outline.ts';
import { loadView, saveView } from './pane-state.ts';

export function ClassPane({ catalog }: { catalog: Catalog }): ReactNode {
  const { site } = useSite();
  const [view, setView] = useState(() => loadView(site));
  return (
    <>
      <Switcher
        label="Arrange classes by"
        options={VIEWS}
        value={view}
        onChange={(next) => {
          saveView(site, next);
          setView(next);
        }}
      />
      <ClassTree key={view} catalog={catalog} view={view} />
    </>
  );
}
