import { lazy } from 'react';
import { startBrowsing } from './navigation/start-browsing.tsx';
import { Tools } from './page/tools.tsx';
import { keepIndexInLinks } from './site/index-links.ts';
import { island } from './site/island.tsx';
import { readPageData } from './site/page-data.ts';
import { handleCopyButtons } from './ui/copy.tsx';
import { WhenLoaded } from './ui/when-loaded.tsx';

const EditorPage = lazy(() => import('./editor/editor-page.tsx'));
const SubmissionsPage = lazy(() => import('./submissions/submissions-page.tsx'));

const data = readPageData(document);
const { kind } = data.page;

keepIndexInLinks();
handleCopyButtons();
island('tools')(data, <Tools />);

if (kind === 'home' || kind === 'class') startBrowsing(data);
else {
  island('content')(
    data,
    <WhenLoaded what="page">
      {kind === 'submissions' ? <SubmissionsPage /> : <EditorPage />}
    </WhenLoaded>,
  );
}
