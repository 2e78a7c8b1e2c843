/** @file The components that load only when their button is pressed. */
import { lazy } from 'react';
import { island } from '../site/island.tsx';
import type { PageData } from '../site/page-data.ts';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { REGISTRY_ID, SUBMISSIONS_ID } from './island-ids.ts';
import type { RegistryLinks } from './registry-table.tsx';

const WholeRegistry = lazy(() => import('./whole-registry.tsx'));

const ClassSubmissions = lazy(() => import('./class-submissions.tsx'));

/** Listens on the window, since the content of a class page is swapped without a reload. */
export function handleRegistryButton(data: PageData, classNames: readonly string[]): void {
  addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !target.dataset.registry) return;
    const prefixes = JSON.parse(target.dataset.prefixes ?? '[]') as RegistryLinks['prefixes'];
    island(REGISTRY_ID)(
      data,
      <WhenLoaded what="registry">
        <WholeRegistry name={target.dataset.registry} links={{ prefixes, classNames }} />
      </WhenLoaded>,
    );
  });
}

export function handleSubmissionsButton(data: PageData): void {
  addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement) || !target.dataset.submissions) return;
    if (document.getElementById(SUBMISSIONS_ID)?.hasChildNodes()) return;
    island(SUBMISSIONS_ID)(
      data,
      <WhenLoaded what="submissions">
        <ClassSubmissions name={target.dataset.submissions} />
      </WhenLoaded>,
    );
  });
}
