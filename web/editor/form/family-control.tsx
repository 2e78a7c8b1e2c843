import type { ReactNode } from 'react';
import { readClass } from '../../../core/class/model.ts';
import { openFamilies } from '../../../core/format/format.ts';
import { member } from '../../../core/json/value.ts';
import { chooseFolder, type FolderRequest } from '../../../core/proposal/class/choose-folder.ts';
import { isRetired } from '../../../core/set/dispositions.ts';
import { capitalise } from '../../../core/text/wording.ts';
import { activeClass, type EditorState } from '../draft/draft-store.ts';
import { classesOf, nameOf, type DraftClass } from '../draft/draft.ts';
import { editSetting, settingPath } from '../draft/edits.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { Control, useInputProps } from '../inputs/control.tsx';

const PATH = settingPath('family');

/** Reads only the header, because this runs on every keystroke. */
function folderRequestOf({ root, base, family }: DraftClass): FolderRequest {
  return {
    model: readClass({ document_class: member(root.json, 'document_class') ?? null }),
    isNew: !base,
    family,
  };
}

export function FamilyControl(): ReactNode {
  const { store, set, isWhole } = useEditing();
  const inputProps = useInputProps(PATH);
  const families = openFamilies(set.format);
  const usualIn = (state: EditorState): string =>
    chooseFolder(
      set,
      { ...folderRequestOf(activeClass(state)), family: undefined },
      classesOf(state.draft).map(folderRequestOf),
    );
  const usual = useEditorState((state) => (families.length > 0 ? usualIn(state) : ''));
  const chosen = useEditorState((state) => activeClass(state).family);
  const isEdit = useEditorState((state) => activeClass(state).base !== null);
  const isLocked = useEditorState((state) => isEdit && isRetired(set, nameOf(activeClass(state))));
  if (!isWhole || (families.length === 0 && chosen === undefined)) return null;

  const { noun } = set.format.folders;
  let help = isEdit
    ? 'Choosing another moves the file.'
    : `It follows the first superclass, until you choose.`;
  if (chosen !== undefined && !isEdit) help = 'The folder that the class goes in.';
  if (isLocked) help = 'Only a maintainer can bring a retired class back.';
  const choose = (family: string): void =>
    editSetting(
      store,
      'family',
      family === '' || (isEdit && family === usual) ? undefined : family,
    );
  return (
    <Control path={PATH} label={capitalise(noun)} help={help} className="width-half">
      <select
        {...inputProps}
        disabled={isLocked}
        value={chosen ?? usual}
        onChange={({ target }) => choose(target.value)}
      >
        {[...new Set([...families, usual, chosen ?? usual])].map((family) => (
          <option key={family} value={family}>
            {family || 'None'}
          </option>
        ))}
      </select>
    </Control>
  );
}
