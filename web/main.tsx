import { errorMessage } from '../core/text/wording.ts';
import { startBrowsing } from './navigation/start-browsing.tsx';
import { Tools } from './page/tools.tsx';
import { keepIndexInLinks } from './site/index-links.ts';
import { island } from './site/island.tsx';
import { readPageData } from './site/page-data.ts';
import { handleCopyButtons } from './ui/copy.tsx';
import { LoadFailure, WhenLoaded } from './ui/when-loaded.tsx';

const PAGES = {
  new: () => import('./editor/editor-page.tsx'),
  edit: () => import('./editor/editor-page.tsx'),
  submissions: () => import('./submissions/submissions-page.tsx'),
};

const data = readPageData(document);
const { kind } = data.page;

keepIndexInLinks();
handleCopyButtons();
island('tools')(data, <Tools />);

if (kind === 'home' || kind === 'class') startBrowsing(data);
else {
  const show = island('content');
  // Not `lazy`, since React shows a fallback for 300 ms however soon the code is there.
  PAGES[kind]().then(
    ({ default: Page }) =>
      show(
        data,
        <WhenLoaded what="page">
          <Page />
        </WhenLoaded>,
      ),
    (error: unknown) => show(data, <LoadFailure what="page" cause={errorMessage(error)} />),
  );
}
