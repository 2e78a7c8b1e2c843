import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { newRow, type Recorded } from '../../core/guide/recorded.ts';

interface Props {
  onAdd: (row: Recorded) => void;
  onPasteTable: (text: string) => void;
}

/** A row joins the plan once it is whole, so that it does not move between entities while it is typed. */
export function AddRow({ onAdd, onPasteTable }: Props): ReactNode {
  const [[name, unit], setTexts] = useState(['', '']);
  const nameInput = useRef<HTMLInputElement>(null);
  const add = (event: SyntheticEvent): void => {
    event.preventDefault();
    nameInput.current?.focus();
    if (name.trim() === '') return;
    onAdd(newRow({ name: name.trim(), unit: unit.trim() }));
    setTexts(['', '']);
  };
  return (
    <form className="add-row" onSubmit={add}>
      <label>
        <span>Something that you record</span>
        <input
          ref={nameInput}
          id={ADD_ROW_ID}
          placeholder="such as body weight"
          autoComplete="off"
          value={name}
          onChange={({ target }) => setTexts([target.value, unit])}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text');
            if (!/[\t\n]/.test(text.trim())) return;
            event.preventDefault();
            onPasteTable(text);
          }}
        />
      </label>
      <label>
        <span>Its unit, if any</span>
        <input
          placeholder="such as g"
          autoComplete="off"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          value={unit}
          onChange={({ target }) => setTexts([name, target.value])}
        />
      </label>
      <button type="submit">Add the row</button>
    </form>
  );
}

export const ADD_ROW_ID = 'add-row';
