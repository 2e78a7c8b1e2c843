import { useId, useState, type ReactNode } from 'react';
import type { DocumentClass } from '../../../core/class/model.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../../core/set/schema-set.ts';
import { classFacets } from '../../site/facets.ts';
import { useEditing } from '../editor-context.ts';
import type { Option } from './combobox.tsx';
import { NamePicker } from './name-picker.tsx';

const MAX_MEMBERS = 4;

export function memberNames({ fields, dependencies, files, directories }: DocumentClass): string[] {
  return [...fields, ...dependencies, ...files, ...directories].map(({ name }) => name);
}

function whatItAdds(model: DocumentClass | undefined): string {
  const names = model ? memberNames(model) : [];
  const more = names.length > MAX_MEMBERS ? ` and ${names.length - MAX_MEMBERS} more` : '';
  return names.length === 0
    ? 'Adds nothing of its own'
    : `Adds ${names.slice(0, MAX_MEMBERS).join(', ')}${more}`;
}

export function classOption<T>(set: SchemaSet, file: ClassFile, value: T): Option<T> {
  const { folder, caution } = classFacets(set, file);
  return {
    value,
    label: file.name,
    description: whatItAdds(modelOf(file)),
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
