import { EditorPage, startEditor } from '../editor/editor-page.tsx';
import { showPage } from '../page/start-page.tsx';

showPage(async (data) => <EditorPage start={await startEditor(data)} />);
