import type { ReactNode } from 'react';
import { nearNames } from '../../../core/text/near-names.ts';
import { useEditing } from '../editor-context.ts';
import { Combobox, type Option } from './combobox.tsx';

const MAX_OPTIONS = 8;

/** Those that start with the text, then those that hold it, then misspellings. */
function matching<T>(options: readonly Option<T>[], text: string): Option<T>[] {
  const wanted = text.trim().toLowerCase().replace(/\s+/g, '_');
  const position = ({ label }: Option<T>): number => label.toLowerCase().indexOf(wanted);
  const holding = options
    .filter((option) => position(option) >= 0)
    .sort(
      (a, b) =>
        Math.sign(position(a)) - Math.sign(position(b)) ||
        (wanted ? a.label.length - b.label.length : 0),
    );
  if (holding.length > 0) return holding;
  const near = nearNames(
    wanted,
    options.map(({ label }) => label),
  );
  return options.filter(({ label }) => near.includes(label));
}

interface Props<T> {
  id: string;
  placeholder: string;
  options: readonly Option<T>[];
  text: string;
  onText: (text: string) => void;
  onPick: (value: T) => void;
}

export function NamePicker<T>({ options, ...rest }: Props<T>): ReactNode {
  const found = matching(options, rest.text);
  const more = found.length - MAX_OPTIONS;
  const { isWhole } = useEditing();
  const status = !isWhole
    ? 'Loading the classes…'
    : found.length === 0
      ? 'Nothing matches.'
      : more > 0
        ? `And ${more} more. Type to narrow them down.`
        : undefined;
  return (
    <Combobox
      {...rest}

      options={found.slice(0, MAX_OPTIONS)}
      status={status}
    />
  );
}
