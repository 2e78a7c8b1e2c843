import { useCombobox } from 'downshift';
import type { ReactNode } from 'react';

export interface Option<T> {
  value: T;
  label: string;
  detail?: string;
  /** On a line of its own. */
  description?: string;
}

interface Props<T> {
  id: string;
  placeholder: string;
  text: string;
  options: Option<T>[];
  /** Said below the options, or in their place. */
  status?: string;
  onText: (text: string) => void;
  onPick: (value: T) => void;
}

/** A search box that hands over what is picked. */
export function Combobox<T>({
  id,
  placeholder,
  text,
  options,
  status,
  onText,
  onPick,
}: Props<T>): ReactNode {
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox<
    Option<T>
  >({
    inputId: id,
    items: options,
    inputValue: text,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (option) => option?.label ?? '',
    // Tabbing past the box must not pick what happens to be first.
    stateReducer: (state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur
        ? { ...changes, selectedItem: state.selectedItem }
        : changes,
    onSelectedItemChange: ({ selectedItem }) => selectedItem && onPick(selectedItem.value),
  });
  const hasOptions = isOpen && options.length > 0;
  return (
    <div className="combobox">
      <input
        {...getInputProps({
          placeholder,
          spellCheck: false,
          'aria-labelledby': undefined,
          'aria-expanded': hasOptions,
          onChange: ({ currentTarget }) => onText(currentTarget.value),
        })}
      />
      <div className="combobox-popup" hidden={!isOpen || (!hasOptions && !status)}>
        <ul
          {...getMenuProps({
            'aria-label': placeholder,
            'aria-labelledby': undefined,
            hidden: !hasOptions,
          })}
        >
          {hasOptions &&
            options.map((option, index) => (
              <li
                key={index}
                {...getItemProps({
                  item: option,
                  index,
                  'aria-selected': index === highlightedIndex,
                })}
              >
                {option.label} <span className="muted">{option.detail}</span>{' '}
                {option.description && (
                  <span className="option-description">{option.description}</span>
                )}
              </li>
            ))}
        </ul>
        <p className="muted" role="status">
          {isOpen && status}
        </p>
      </div>
    </div>
  );
}
