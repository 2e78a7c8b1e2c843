import type { ReactNode } from 'react';

interface Props<T extends string> {
  label: string;
  options: Record<T, string>;
  value: T;
  onChange: (value: T) => void;
}

/** A row of buttons of which one is pressed. */
export function Switcher<T extends string>({
  label,
  options,
  value,
  onChange,
}: Props<T>): ReactNode {
  return (
    <div className="switcher" role="group" aria-label={label}>
      {(Object.keys(options) as T[]).map((key) => (
        <button key={key} type="button" aria-pressed={key === value} onClick={() => onChange(key)}>
          {options[key]}
        </button>
      ))}
    </div>
  );
}
