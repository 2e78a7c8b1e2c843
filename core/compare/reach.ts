/** @file Which classes a change gets to, beyond the record that it edits. */
import type { Change } from '../changes/change.ts';
import { allFields, type DocumentClass } from '../class/model.ts';
import { largestBump, type Bump } from '../class/version.ts';
import { BINDING } from '../format/bindings.ts';
import { fieldType } from '../format/types.ts';
import { fromPointer } from '../json/path.ts';
import { member, textAt } from '../json/value.ts';
import { ancestorsOf, descendantsOf } from '../set/inheritance.ts';
import { closure } from '../set/reachable.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { kindsUnder, openValueKind } from '../set/value-kinds.ts';
import type { BindingRow } from '../terms/bindings.ts';
import type { Reach, Route } from './record-change.ts';

export interface Sets {
  before: SchemaSet;
  after: SchemaSet;
}

function modelsIn({ classes }: SchemaSet): DocumentClass[] {
  return [...classes.values()].flatMap((file) => modelOf(file) ?? []);
}

function withSubclasses(set: SchemaSet, names: readonly string[]): string[] {
  return [...new Set(names.flatMap((name) => [name, ...descendantsOf(set, name)]))];
}

/** The field in which a class spells out the type of its own name. */
function cellName(set: SchemaSet, name: string): string | undefined {
  const own = modelOf(set.classes.get(name))?.fields.find(({ type }) => type === name)?.name;
  const isDefinition = fieldType(set.format, name).definedBy === name;
  return own ?? (isDefinition ? set.format.valueClasses?.field : undefined);
}

/** The classes that hold a value of the type that this class defines, also within another type. */
function typeUsers(set: SchemaSet, name: string): string[] {
  const holders = (type: string): string[] =>
    cellName(set, type) === undefined
      ? []
      : modelsIn(set)
          .filter(({ fields }) => allFields(fields).some(({ field }) => field.type === type))
          .map((model) => model.name);
  return withSubclasses(set, closure([name], holders).slice(1));
}

/** The classes whose documents can choose this class, or a subclass of it, as their value kind. */
function kindUsers(set: SchemaSet, name: string): string[] {
  const lineage = [name, ...ancestorsOf(set, name)];
  const declared = modelsIn(set).filter(({ json }) =>
    lineage.includes(textAt(member(json.document_class, 'value_kind'), 'root')),
  );
  const family = withSubclasses(set, [name]);
  const candidates = withSubclasses(
    set,
    declared.map((model) => model.name),
  );
  return candidates.filter((candidate) => {
    const model = modelOf(set.classes.get(candidate));
    const kind = model && openValueKind(set, model);
    return kind && kindsUnder(set, kind.root).some((chosen) => family.includes(chosen.name));
  });
}

/** Of a class's header, a subclass inherits only these. */
const INHERITED_HEADER = /^\/document_class\/(superclasses|value_kind)/;

function isInherited({ pointer }: Change): boolean {
  return !pointer.startsWith('/document_class/') || INHERITED_HEADER.test(pointer);
}

/** Whether a change is to the sub-fields of the type that the class defines, or to their unit. */
function isInCell(sets: Sets, name: string, { pointer, removed }: Change): boolean {
  const path = fromPointer(pointer);
  const [list, index, key] = path;
  if (list !== 'fields') return path.includes('canonical');
  const set = removed ? sets.before : sets.after;
  const field = modelOf(set.classes.get(name))?.fields[Number(index)];
  const isWhole = key === undefined || ['fields', 'type', 'name'].includes(key);
  return isWhole && field !== undefined && field.name === cellName(set, name);
}

/** A class is listed under the first route that gets to it, and only if it is still there. */
export function classReach(
  sets: Sets,
  name: string,
  changes: readonly Change[],
  isLost: boolean,
): Reach[] {
  const { before, after } = sets;
  const inherited = changes.filter(isInherited);
  const routes: [Route, Change[], (set: SchemaSet, name: string) => string[]][] = [
    ['inheritance', inherited, descendantsOf],
    ['type', changes.filter((change) => isInCell(sets, name, change)), typeUsers],
    ['value kind', inherited, kindUsers],
  ];
  const seen = new Set([name]);
  return routes.flatMap(([route, own, usersOf]) => {
    if (own.length === 0 && !isLost) return [];
    const classes = usersOf(before, name).filter(
      (user) => after.classes.has(user) && !seen.has(user),
    );
    for (const user of classes) seen.add(user);
    const bump = isLost ? 'major' : largestBump(own.map((change) => change.bump));
    return classes.length > 0 ? { route, classes: classes.sort(), changes: own, bump } : [];
  });
}

/** The classes that a row names. One that names none is for those with a bound field of its key. */
function boundClasses(set: SchemaSet, { classes, role }: BindingRow): string[] {
  if (classes.length > 0) return classes;
  const isBound = ({ fields }: DocumentClass): boolean =>
    fields.some(({ name, constraints }) => name === role && Object.hasOwn(constraints, BINDING));
  return modelsIn(set)
    .filter(isBound)
    .map(({ name }) => name);
}

export function bindingReach(
  { before, after }: Sets,
  rows: readonly BindingRow[],
  changes: Change[],
  bump: Bump,
): Reach[] {
  const named = rows.flatMap((row) => boundClasses(before, row));
  const classes = withSubclasses(before, named)
    .filter((name) => before.classes.has(name) && after.classes.has(name))
    .sort();
  return classes.length > 0 ? [{ route: 'binding', classes, changes, bump }] : [];
}
