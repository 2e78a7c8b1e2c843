import type { DocumentClass, Field } from '../class/model.ts';
import { mostCommon } from '../format/majority.ts';
import { fieldType, type TypeKind } from '../format/types.ts';
import { KNOWN_DIMENSIONS } from '../format/units.ts';
import { canonicalSubFields } from '../format/value-classes.ts';
import { listAt, member, textAt } from '../json/value.ts';
import { bindingsOf } from '../set/allowed-terms.ts';
import { ancestorModels } from '../set/inheritance.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { kindsUnder, statementsOf } from '../set/value-kinds.ts';
import type { TermBinding } from '../terms/bindings.ts';

/** @file How a set's classes combine into a document, as plain data for the site's guide. */

export interface GuideStatement {
  name: string;
  /** Its fields and dependencies that not all statements have. */
  adds: string[];
  /** Itself and its ancestors. */
  lineage: string[];
}

export interface GuideKind {
  name: string;
  /** The keys of `KNOWN_DIMENSIONS` in whose units it is given. */
  dimensions: string[];
  /** The set's terms for its units, the canonical one first. */
  units: string[];
  /** What one value is, if it is a single thing without a unit. */
  holds: TypeKind | undefined;
  /** The dependencies that it requires. */
  needs: string[];
}

export interface Guide {
  statements: GuideStatement[];
  /** The class from which the value kinds descend. */
  root: string;
  kinds: GuideKind[];
  /** The field whose term says what a value is of. */
  variable: { owner: string; name: string } | undefined;
  /** The classes that every statement must point to. */
  subjects: string[];
  /** The rows of the binding registry about a variable. */
  bindings: TermBinding[];
}

function kindOf(set: SchemaSet, model: DocumentClass): GuideKind {
  const { format } = set;
  const own =
    model.fields.find(({ name }) => name === format.valueClasses?.field) ?? model.fields[0];
  const canonical = own && own.fields.length > 0 ? canonicalSubFields(model, own) : [];
  const typeOf = (field: Field | undefined): TypeKind | undefined =>
    field && fieldType(format, field.type).kind;
  const inner = own?.fields.filter(({ name }) => canonical.includes(name)) ?? [];
  const isPlain = typeOf(own) === 'term' || canonical.length === 0;
  const dimensions = inner
    .filter((subField) => typeOf(subField) === 'double' && KNOWN_DIMENSIONS.has(subField.name))
    .map(({ name }) => name);
  const isSingle =
    dimensions.length === 0 && inner.slice(1).every((field) => typeOf(field) === 'text');
  const declared = listAt(model.json, 'canonical').map((entry) =>
    textAt(member(entry, 'unit'), 'name'),
  );
  return {
    name: model.name,
    dimensions,
    units: fieldType(format, model.name).quantity?.terms?.map(({ name }) => name) ?? declared,
    holds: isPlain ? typeOf(own) : isSingle ? typeOf(inner[0]) : undefined,
    needs: model.dependencies.filter(({ required }) => required).map(({ name }) => name),
  };
}

/** Undefined for a set whose documents do not choose a value kind. */
export function guideOf(set: SchemaSet): Guide | undefined {
  const all = statementsOf(set);
  const root = mostCommon(all.map((statement) => statement.root));
  const kinds = root === undefined ? [] : kindsUnder(set, root);
  if (root === undefined || kinds.length === 0) return undefined;
  const chains = all
    .filter((statement) => statement.root === root)
    .map(({ model }) => ({ name: model.name, chain: [model, ...ancestorModels(set, model)] }));
  const shared = (chains[0]?.chain ?? []).filter((model) =>
    chains.every(({ chain }) => chain.includes(model)),
  );
  const [variable] = shared.flatMap(({ name: owner, fields }) =>
    fields
      .filter(({ type }) => fieldType(set.format, type).kind === 'term')
      .map(({ name }) => ({ owner, name })),
  );
  return {
    statements: chains.map(({ name, chain }) => ({
      name,
      adds: chain
        .filter((model) => !shared.includes(model))
        .flatMap(({ fields, dependencies }) => [...fields, ...dependencies])
        .map((entry) => entry.name),
      lineage: chain.map((model) => model.name),
    })),
    root,
    kinds: kinds.map((model) => kindOf(set, model)),
    variable,
    subjects: [
      ...new Set(
        shared
          .filter(({ name }) => name !== set.format.rootClass)
          .flatMap(({ dependencies }) =>
            dependencies.flatMap(({ required, classes }) => (required ? classes : [])),
          ),
      ),
    ],
    bindings: bindingsOf(set).filter(({ role }) => role === variable?.name),
  };
}
