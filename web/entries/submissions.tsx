import { showPage } from '../page/start-page.tsx';
import SubmissionsPage from '../submissions/submissions-page.tsx';

showPage(<SubmissionsPage />);
