import { useId, useState, type ReactNode } from 'react';
import { modelOf, type ClassFile, type SchemaSet } from '../../../core/set/schema-set.ts';
import { classFacets } from '../../site/facets.ts';
import { useEditing } from '../editor-context.ts';
import type { Option } from './combobox.tsx';
import { NamePicker } from './name-picker.tsx';

export function classOption<T>(set: SchemaSet, file: ClassFile, value: T): Option<T> {
  const { folder, caution } = classFacets(set, file);
  return {
    value,
    label: file.name,
    detail: [...new Set([folder, caution]), modelOf(file)?.abstract && 'abstract']
      .filter(Boolean)
      .join(', '),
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
  const { set } = useEditing();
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
        options={files.map((file) => classOption(set, file, file))}
        onPick={onPick}
      />
    </div>
  );
}
