import { use, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { CLASS_NAME_PATH } from '../../core/class/names.ts';
import { newClass } from '../../core/format/new-entry.ts';
import { isError } from '../../core/rules/finding.ts';
import { isRetired } from '../../core/set/dispositions.ts';
import { modelOf } from '../../core/set/schema-set.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Switcher } from '../ui/switcher.tsx';
import { activeClass } from './draft/draft-store.ts';
import {
  addedClass,
  classesOf,
  editedClass,
  nameOf,
  type DraftClass,
  type Part,
} from './draft/draft.ts';
import { addPart, setParts, viewOfPart } from './draft/edits.ts';
import { kindOf, titleOf } from './draft/parts.ts';
import { useEditing, useEditorState, useSetAfter } from './editor-context.ts';
import { focusAt } from './form/jump.ts';
import { ClassPicker } from './inputs/class-picker.tsx';
import { ReviewContext } from './live-review.tsx';

function AddClassDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { store, set } = useEditing();
  const after = useSetAfter();
  const parent = nameOf(activeClass(store.state));
  const taken = classesOf(store.state.draft).map(nameOf);
  const add = (added: DraftClass): void => {
    flushSync(() => {
      addPart(store, added);
      onClose();
    });
    focusAt(CLASS_NAME_PATH);
  };
  return (
    <Dialog title="Add another class" onClose={onClose}>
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

export function AddClassButton(): ReactNode {
  const [isAdding, setAdding] = useState(false);
  return (
    <div className="class-tabs">
      <button type="button" className="link-button" onClick={() => setAdding(true)}>
        Add another class to this proposal
      </button>
      {isAdding && <AddClassDialog onClose={() => setAdding(false)} />}
    </div>
  );
}

export function ClassTabs(): ReactNode {
  const { store } = useEditing();
  const active = useEditorState((state) => state.active);
  const joined = useEditorState(({ draft }) => JSON.stringify(draft.parts.map(titleOf)));
  const names = JSON.parse(joined) as string[];
  const findings = use(ReviewContext)?.findings ?? [];
  if (names.length === 1) return null;
  const hasErrors = (part: Part | undefined): boolean =>
    findings.some((finding) => isError(finding) && part && kindOf(part).owns(part, finding));
  const remove = (): void =>
    setParts(store, store.state.draft.parts.toSpliced(active, 1), Math.max(active - 1, 0));
  return (
    <div className="class-tabs">
      <Switcher
        label="Classes in this proposal"
        options={Object.fromEntries(
          names.map((name, index) => [
            index,
            name +
              (index !== active && hasErrors(store.state.draft.parts[index])
                ? ' (has errors)'
                : ''),
          ]),
        )}
        value={String(active)}
        onChange={(index) => store.show(viewOfPart(Number(index)))}
      />
      <button type="button" className="link-button" onClick={remove}>
        Remove this class
      </button>
    </div>
  );
}
