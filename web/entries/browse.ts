import { startBrowsing } from '../navigation/start-browsing.tsx';
import { startPage } from '../page/start-page.tsx';

startPage(startBrowsing);
