import { useState, type ReactNode } from 'react';
import { newClass } from '../../core/class/new-class.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { Dialog } from '../ui/dialog.tsx';
import { activeClass } from './draft/draft-store.ts';
import { addedClass, editedClass, nameOf, type DraftClass } from './draft/draft.ts';
import { addClass, setClasses, viewOfClass } from './draft/edits.ts';
import { useEditing, useEditorState, useSetAfter } from './editor-context.ts';
import { ClassPicker } from './inputs/class-picker.tsx';

/** Names cannot hold it, and a joined list is a value that React can compare. */
const BETWEEN = '\n';

function AddClassDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { store, set } = useEditing();
  const after = useSetAfter();
  const parent = nameOf(activeClass(store.state));
  const taken = store.state.draft.classes.map(nameOf);
  const add = (added: DraftClass): void => {
    addClass(store, added);
    onClose();
  };
  return (
    <Dialog title="Add a class to this proposal" onClose={onClose}>
      <p>
        Classes that belong together, such as a parent and its children, are reviewed and merged as
        one.
      </p>
      <div className="actions">
        {after.classes.has(parent) && (
          <button type="button" onClick={() => add(addedClass(newClass(after, '', [parent])))}>
            A new subclass of {parent}
          </button>
        )}
        <button type="button" onClick={() => add(addedClass(newClass(set)))}>
          Another new class
        </button>
      </div>
      <ClassPicker
        label="Or an edit of an existing class"
        files={[...set.classes.values()].filter(
          (file) => modelOf(file) && !taken.includes(file.name),
        )}
        onPick={(file) => add(editedClass(file))}
      />
    </Dialog>
  );
}

export function ClassTabs(): ReactNode {
  const { store } = useEditing();
  const active = useEditorState((state) => state.active);
  const names = useEditorState(({ draft }) =>
    draft.classes.map((one) => nameOf(one).replaceAll(BETWEEN, ' ')).join(BETWEEN),
  ).split(BETWEEN);
  const [isAdding, setAdding] = useState(false);
  const remove = (): void =>
    setClasses(store, store.state.draft.classes.toSpliced(active, 1), Math.max(active - 1, 0));
  return (
    <div className="class-tabs">
      {names.length > 1 && (
        <>
          <div className="switcher" role="group" aria-label="Classes in this proposal">
            {names.map((name, index) => (
              <button
                key={index}
                type="button"
                aria-pressed={index === active}
                onClick={() => store.show(viewOfClass(index))}
              >
                {name || 'Unnamed class'}
              </button>
            ))}
          </div>
          <button type="button" className="link-button" onClick={remove}>
            Take this class out
          </button>
        </>
      )}
      <button type="button" className="link-button" onClick={() => setAdding(true)}>
        Add a class to this proposal
      </button>
      {isAdding && <AddClassDialog onClose={() => setAdding(false)} />}
    </div>
  );
}
