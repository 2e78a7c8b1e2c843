import EditorPage from '../editor/editor-page.tsx';
import { showPage } from '../page/start-page.tsx';

showPage(<EditorPage />);
