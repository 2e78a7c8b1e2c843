import { useId, useState, type ReactNode } from 'react';
import { modelOf, type ClassFile } from '../../../core/set/schema-set.ts';
import type { Option } from './combobox.tsx';
import { NamePicker } from './name-picker.tsx';

export function classOption<T>(file: ClassFile, value: T): Option<T> {
  const model = modelOf(file);
  return {
    value,
    label: file.name,
    detail: [model?.tier, model?.abstract && 'abstract'].filter(Boolean).join(', '),
  };
}

interface Props {
  label: string;
  files: readonly ClassFile[];
  onPick: (file: ClassFile) => void;
}

/** For a dialog, where the pick is acted on at once. */
export function ClassPicker({ label, files, onPick }: Props): ReactNode {
  const id = useId();
  const [text, setText] = useState('');
  return (
    <div className="control">
      <div className="label-row">
        <label htmlFor={id}>{label}</label>
      </div>
      <NamePicker
        id={id}
        placeholder="Find a class"
        text={text}
        onText={setText}
        options={files.map((file) => classOption(file, file))}
        onPick={onPick}
      />
    </div>
  );
}
