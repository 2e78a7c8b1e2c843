import { lazy } from 'react';
import { flushSync } from 'react-dom';
import { errorMessage } from '../../core/text/wording.ts';
import { ChangeFilter, FILTER_ID } from '../history/change-filter.tsx';
import type { Catalog } from '../site/catalog.ts';
import { island } from '../site/island.tsx';
import { fetchData } from '../site/load-data.ts';
import type { PageData } from '../site/page-data.ts';
import { DATA_FILES } from '../site/routes.ts';
import { LoadFailure, WhenLoaded } from '../ui/when-loaded.tsx';
import { handleExampleKind, handleExpandButton, handleMenus } from '../viewer/class-controls.ts';
import { ClassTable, viewInAddress } from '../viewer/class-table.tsx';
import { handleRegistryButton, handleSubmissionsButton } from '../viewer/on-request.tsx';
import { ClassPane } from './class-pane.tsx';
import { openLinkedFolds } from './open-linked-folds.ts';
import { prefetchEditor, prefetchPointedLinks } from './prefetch-editor.ts';
import { ReadingPlace } from './reading-place.ts';
import { swapClassPages } from './swap-class-pages.ts';

const UnknownClass = lazy(() => import('../viewer/unknown-class.tsx'));

/** The name in a link of the form `#/name`, which DID users already share. */
function sharedName(): string | undefined {
  const name = /^#\/([^/?]+)/.exec(location.hash)?.[1];
  // Unlike `decodeURIComponent`, this takes a stray percent sign as it is.
  return name && (new URLSearchParams(`name=${name}`).get('name') ?? undefined);
}

function startHome(data: PageData, catalog: Catalog): void {
  const known = [...catalog.classes.map(({ name }) => name), ...catalog.metaFiles];
  const showUnknown = island('unknown-class');
  const explainAddress = (): void => {
    const name = sharedName() ?? new URLSearchParams(location.search).get('missing');
    showUnknown(
      data,
      name && !known.includes(name) && (
        <WhenLoaded what="page">
          <UnknownClass name={name} known={known} />
        </WhenLoaded>
      ),
    );
  };
  explainAddress();
  addEventListener('hashchange', explainAddress);
  flushSync(() =>
    island('class-table')(data, <ClassTable classes={catalog.classes} start={viewInAddress()} />),
  );
}

/** Starts the scripts of the pages that can also be read without them. */
export function startBrowsing(data: PageData): void {
  // The filter changes the page's length, so it is applied before the scroll position is restored.
  flushSync(() => island(FILTER_ID)(data, <ChangeFilter />));
  handleExpandButton();
  handleMenus();
  handleExampleKind(data);
  const place = new ReadingPlace(data.site);
  if (!place.restore()) openLinkedFolds();
  addEventListener('hashchange', openLinkedFolds);
  if (data.page.kind === 'changes' || data.page.kind === 'history') return;
  handleSubmissionsButton(data);
  prefetchPointedLinks(data);
  const showPane = island('class-pane');
  fetchData<Catalog>(data, DATA_FILES.catalog).then(
    (catalog) => {
      const show = (shown: PageData): void => {
        // The page is set at once, since the tree notes its row in the browser's current history entry.
        flushSync(() => showPane(shown, <ClassPane catalog={catalog} />));
        prefetchEditor(shown, catalog);
      };
      show(data);
      handleRegistryButton(
        data,
        catalog.classes.map(({ name }) => name),
      );
      if (data.page.kind !== 'home') return swapClassPages(data, place, show);
      const top = scrollY;
      startHome(data, catalog);
      scrollTo(0, top);
    },
    (error: unknown) =>
      showPane(data, <LoadFailure what="list of classes" cause={errorMessage(error)} />),
  );
}
