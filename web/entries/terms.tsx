import { showPage } from '../page/start-page.tsx';
import { TermsPage } from '../terms/terms-page.tsx';

showPage(<TermsPage />);
