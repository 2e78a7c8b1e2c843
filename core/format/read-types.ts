import { allFields, type DocumentClass, type Field } from '../class/model.ts';
import { contentKey } from '../json/compare.ts';
import { listAt, type Json } from '../json/value.ts';
import { holdsForMost, mostCommon } from './majority.ts';
import { describesBinding, typeNames } from './meta-schema.ts';
import { FREE_JSON, KNOWN_TYPES, ZERO, type FieldType, type FieldTypes } from './types.ts';
import { cellField, findValueClasses, typeOfCell, type ValueClasses } from './value-classes.ts';

export interface SetTypes {
  /** One for each type that the meta-schema allows, in its order. */
  types: FieldTypes;
  valueClasses?: ValueClasses;
  /** A list of texts or numbers has `[]` as its blank, not its type's blank. */
  listsStartEmpty: boolean;
}

const WITHOUT_CLASS: FieldType = {
  ...FREE_JSON,
  phrase: 'a value whose class this set lacks',
  lacksClass: true,
};

/** If most term fields list their sub-fields, a new one gets the most common such list. */
function termType(known: FieldType, uses: Field[], metaSchema: Json): FieldType {
  const constraints = describesBinding(metaSchema) ? ['binding'] : known.constraints;
  const isSpelledOut = (field: Field): boolean => field.fields.length > 0;
  if (!holdsForMost(uses, isSpelledOut)) return { ...known, constraints };
  const shapes = uses
    .filter(isSpelledOut)
    .map(({ blankValue, json }) => ({ blank: blankValue, inlineFields: listAt(json, 'fields') }));
  return { ...known, constraints, ...mostCommon(shapes, contentKey) };
}

/** `terms` are the rows of the term registry, which know each unit's canonical unit. */
export function readTypes(
  metaSchema: Json,
  models: readonly DocumentClass[],
  terms: readonly Json[],
  given: { valueClasses?: ValueClasses | false; listsStartEmpty?: boolean } = {},
): SetTypes {
  const names = typeNames(metaSchema);
  const fields = models.flatMap((model) => allFields(model.fields).map(({ field }) => field));
  const valueClasses = (given.valueClasses ?? findValueClasses(models, names)) || undefined;
  const cells = new Map(
    models.flatMap((model) => {
      const cell = names.includes(model.name) && cellField(valueClasses, model);
      return cell ? [[model.name, { model, cell }] as const] : [];
    }),
  );
  const references = fields.filter(
    ({ type, mustBeScalar }) => mustBeScalar && cells.get(type)?.cell.type === type,
  );
  const cellBlank = mostCommon(
    references.map(({ blankValue }) => blankValue),
    contentKey,
  );

  const typeOf = (name: string): FieldType => {
    const [known = FREE_JSON, defined] = [KNOWN_TYPES.get(name), cells.get(name)];
    if (known.kind === 'term')
      return termType(
        known,
        fields.filter(({ type }) => type === name),
        metaSchema,
      );
    if (known.kind !== 'record' && known.kind !== 'unknown')
      return { ...known, definedBy: defined?.model.name };
    if (defined)
      return typeOfCell(
        defined.model,
        defined.cell,
        cellBlank === undefined ? ZERO : cellBlank,
        terms,
      );
    // The built-in sub-fields are those of V_delta, and would be wrong in a set whose classes define types.
    if (!valueClasses) return known;
    return known === FREE_JSON && fields.some(({ type }) => type === name)
      ? FREE_JSON
      : WITHOUT_CLASS;
  };
  const lists = fields.filter(
    ({ type, mustBeScalar }) =>
      !mustBeScalar && ['text', 'integer', 'double'].includes(KNOWN_TYPES.get(type)?.kind ?? ''),
  );
  return {
    types: Object.fromEntries(
      (names.length > 0 ? names : [...KNOWN_TYPES.keys()]).map((name) => [name, typeOf(name)]),
    ),
    valueClasses,
    listsStartEmpty:
      given.listsStartEmpty ?? holdsForMost(lists, ({ blankValue }) => Array.isArray(blankValue)),
  };
}
