import { Planner } from '../guide/planner.tsx';
import { startPage } from '../page/start-page.tsx';
import { island } from '../site/island.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { PLANNER_ID } from '../viewer/island-ids.ts';

startPage((data) =>
  island(PLANNER_ID)(
    data,
    <WhenLoaded what="guide">
      <Planner />
    </WhenLoaded>,
  ),
);
