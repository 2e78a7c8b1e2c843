/** @file All that the planner knows of a set, as plain data. */

import { ownFields } from '../format/term-sub-fields.ts';
import { KNOWN_DIMENSIONS } from '../format/units.ts';
import { listAt, member, textAt } from '../json/value.ts';
import { wordsFor, type PlanProfile, type Profile } from '../profile/profile.ts';
import { entityTypes } from '../set/entity-types.ts';
import { lineageOf } from '../set/inheritance.ts';
import { modelOf, type SchemaSet } from '../set/schema-set.ts';
import { guideOf, type Guide, type GuideKind, type GuideStatement } from './guide.ts';
import { kindNameError } from './new-value-kind.ts';

/** A place within a value that has several, such as the volume of a dose. */
export interface PlanSubField {
  path: string;
  /** The keys of `KNOWN_DIMENSIONS` in whose units it is given. */
  dimensions: string[];
}

export interface PlanKind extends GuideKind {
  lineage: string[];
  /** Its own, then those of the values that it has to point to. */
  subFields: PlanSubField[];
}

export interface PlanStatement extends GuideStatement {
  /** What it is in plain words, or else its name. */
  answer: string;
  /** Whether it points to other statements. */
  takesInputs: boolean;
}

export interface Planning extends Guide {
  statements: PlanStatement[];
  kinds: PlanKind[];
  /** By dimension, the name of the set's term for its canonical unit. */
  canonical: Record<string, string>;
  /** The names that a new value kind can have. */
  freeKinds: string[];
  /** By the name of a type of entity, the fields of which it needs one, for each of its requirements. */
  requirements: Record<string, string[][]>;
  profile?: PlanProfile;
}

function subFieldsOf(set: SchemaSet, kinds: readonly GuideKind[], owner: string): PlanSubField[] {
  const subFields = ownFields(modelOf(set.classes.get(owner))?.fields ?? []).flatMap(
    ({ dottedName, field }) => {
      const numbers = field.fields
        .map(({ name }) => name)
        .filter((name) => KNOWN_DIMENSIONS.has(name));
      const kindOfType = kinds.find(({ name }) => name === field.type);
      const dimensions = kindOfType?.dimensions ?? numbers;
      const holdsQuantity =
        field.type !== owner && (kindOfType !== undefined || numbers.length > 0);
      return holdsQuantity ? { path: `${owner}.${dottedName}`, dimensions } : [];
    },
  );
  const depth = ({ path }: PlanSubField): number => path.split('.').length;
  // Of two sub-fields with one name, the inner one only repeats the outer for each ingredient.
  return subFields.filter(
    (subField) =>
      !subFields.some(
        (other) =>
          lastName(other.path) === lastName(subField.path) && depth(other) < depth(subField),
      ),
  );
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

export function planningOf(set: SchemaSet, profile: Profile): Planning | undefined {
  const guide = guideOf(set);
  if (!guide) return undefined;
  const models = guide.kinds.flatMap(({ name }) => modelOf(set.classes.get(name)) ?? []);
  const described = Object.keys(profile.classes);
  const planKind = (kind: GuideKind): PlanKind => {
    const needed = (modelOf(set.classes.get(kind.name))?.dependencies ?? [])
      .flatMap(({ required, classes }) => (required ? classes : []))
      .filter((name) => models.some((model) => model.name === name));
    const subFields = [kind.name, ...needed].flatMap((owner) =>
      subFieldsOf(set, guide.kinds, owner),
    );
    return { ...kind, lineage: lineageOf(set, [kind.name]), subFields };
  };
  return {
    ...guide,
    statements: guide.statements
      .toSorted((a, b) => described.indexOf(a.name) - described.indexOf(b.name))
      .map((statement) => ({
        ...statement,
        answer: wordsFor(profile, statement.name).answer ?? statement.name,
        takesInputs: (modelOf(set.classes.get(statement.name))?.dependencies ?? []).some(
          ({ classes }) =>
            classes.some((name) => guide.statements.every(({ lineage }) => lineage.includes(name))),
        ),
      })),
    kinds: guide.kinds.map(planKind),
    canonical: Object.fromEntries(
      models
        .flatMap(({ json }) => listAt(json, 'canonical'))
        .map((entry) => [textAt(entry, 'field'), textAt(member(entry, 'unit'), 'name')]),
    ),
    freeKinds: Object.keys(set.format.types).filter((name) => !kindNameError(set, name)),
    requirements: Object.fromEntries(
      entityTypes(set).map(({ name, requires }) => [name, requires]),
    ),
    profile: profile.plan,
  };
}
