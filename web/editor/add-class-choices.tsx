import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { CLASS_NAME_PATH } from '../../core/class/names.ts';
import { newClass } from '../../core/format/new-entry.ts';
import { isRetired } from '../../core/set/dispositions.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { activeClass } from './draft/draft-store.ts';
import { addedClass, classesOf, editedClass, nameOf, type DraftClass } from './draft/draft.ts';
import { addItem } from './draft/edits.ts';
import { useEditing, useSetAfter } from './editor-context.ts';
import { focusAt } from './form/jump.ts';
import { ClassPicker } from './inputs/class-picker.tsx';

export default function AddClassChoices({ onClose }: { onClose: () => void }): ReactNode {
  const { store, set } = useEditing();
  const after = useSetAfter();
  const parent = nameOf(activeClass(store.state));
  const taken = classesOf(store.state.draft).map(nameOf);
  const add = (added: DraftClass): void => {
    flushSync(() => {
      addItem(store, added);
      onClose();
    });
    focusAt(CLASS_NAME_PATH);
  };
  return (
    <>
      <p>
        Classes that belong together, such as a parent and its children, are reviewed and merged as
        one.
      </p>
      <div className="actions">
        {after.classes.has(parent) && !isRetired(after, parent) && (
          <button type="button" onClick={() => add(addedClass(newClass(set.format, '', [parent])))}>
            A new subclass of {parent}
          </button>
        )}
        <button type="button" onClick={() => add(addedClass(newClass(set.format)))}>
          A new class
        </button>
      </div>
      <ClassPicker
        label="Or an edit of an existing class"
        files={[...set.classes.values()].filter(
          (file) => modelOf(file) && !taken.includes(file.name),
        )}
        onPick={(file) => add(editedClass(file))}
      />
    </>
  );
}
