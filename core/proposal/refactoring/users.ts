/** @file What names a class, or has a field of its type. */

import { namingsOf, type Naming } from '../../class/class-references.ts';
import { allFields } from '../../class/model.ts';
import { jsonOf } from '../../format/file-tree.ts';
import { fieldType } from '../../format/types.ts';
import { listed, say, words, type Phrase } from '../../phrase.ts';
import { bindsClass } from '../../set/edit-set.ts';
import { bindingFileOf } from '../../set/registry-files.ts';
import { modelOf, type SchemaSet } from '../../set/schema-set.ts';
import { bindingRows } from '../../terms/bindings.ts';

export interface ClassUsers {
  /** By how they name it. */
  classes: Record<Exclude<Naming, 'name'> | 'type', string[]>;
  bindings: string[];
  /** The classes that are retired or gone, and have it as a successor. */
  predecessors: string[];
}

export function definesType({ format }: SchemaSet, name: string): boolean {
  return fieldType(format, name).definedBy === name;
}

export function usersOf(set: SchemaSet, name: string): ClassUsers {
  const classes: ClassUsers['classes'] = {
    superclass: [],
    dependency: [],
    'value kind': [],
    type: [],
  };
  for (const [user, file] of set.classes) {
    const model = modelOf(file);
    if (!model || user === name) continue;
    for (const naming of namingsOf(model.json, name))
      if (naming !== 'name') classes[naming].push(user);
    if (definesType(set, name) && allFields(model.fields).some(({ field }) => field.type === name))
      classes.type.push(user);
  }
  const rows = bindingRows(jsonOf(bindingFileOf(set))).filter((row) => bindsClass(row, name));
  return {
    classes,
    bindings: [...new Set(rows.map((row) => row.name))],
    predecessors: Object.entries(set.format.successors).flatMap(([old, successors]) =>
      successors.includes(name) ? old : [],
    ),
  };
}

const USES = {
  superclass: 'It is a superclass of',
  dependency: 'A dependency points to it in',
  'value kind': 'It is the value kind of',
  type: 'It is the type of a field in',
} as const;

/** A sentence for each way in which it is used. */
export function usePhrases({ classes, bindings, predecessors }: ClassUsers): Phrase[] {
  const lists: [string, string[]][] = [
    ...(Object.keys(USES) as (keyof typeof USES)[]).map((use): [string, string[]] => [
      USES[use],
      classes[use],
    ]),
    ['It is named by the binding of', bindings],
    ['It is the successor of', predecessors],
  ];
  return lists.flatMap(([start, names]) =>
    names.length > 0 ? say`${words(start)} ${listed(names)}.` : [],
  );
}
