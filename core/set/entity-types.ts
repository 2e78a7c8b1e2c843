/** @file The rows of the binding registry that are themselves a term, and say which fields that type needs. */

import type { OntologyTerm } from '../class/model.ts';
import { jsonOf } from '../format/file-tree.ts';
import { listAt, member, textAt, textsIn } from '../json/value.ts';
import { bindingRows } from '../terms/bindings.ts';
import { bindingFileOf } from './registry-files.ts';
import type { SchemaSet } from './schema-set.ts';

export interface EntityType extends OntologyTerm {
  description: string;
  /** For each requirement, the fields of which one has to be filled. */
  requires: string[][];
  /** The key of the row that has its name, which is the name of the field that holds it. */
  field: string;
}

export function entityTypes(set: SchemaSet): EntityType[] {
  return bindingRows(jsonOf(bindingFileOf(set)))
    .filter(({ json }) => Object.hasOwn(json, 'node'))
    .map(({ name, role, json }) => ({
      name,
      node: textAt(json, 'node'),
      description: textAt(json, 'description'),
      requires: [
        ...textsIn(member(json, 'requires')).map((field) => [field]),
        ...listAt(json, 'requires_one_of').map(textsIn),
      ],
      field: role,
    }));
}
