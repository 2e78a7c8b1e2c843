/**
 * @file A profile says in words what a set's files cannot: what each class is for, and how an experiment
 * goes into them. `docs/profile.md` describes each key.
 */

export interface ClassWords {
  sentence?: string;
  /** For a statement: the answer to "How do you know it?". */
  answer?: string;
  /** What someone may search for. */
  words?: string[];
}

export type NoteTopic = 'closedList' | 'stagedTerm' | 'unit' | 'prefix' | 'valueKind';

export type ReviewNotes = Partial<Record<NoteTopic, string>>;

/** A row that many experiments have. The keys before `from` are those of a plan's row. */
export interface UsualRow {
  name: string;
  unit?: string;
  about?: string;
  is?: string;
  statement?: string;
  kind?: string;
  shape?: string;
  field?: string;
  /** The name of another usual row. */
  of?: string;
  /** `REST_OF_HEADING`, or the general term. */
  term?: string;
  values?: string;
  technique?: string;
  /** The usual row that it is computed from. In a plan without that one, it is the usual statement. */
  from?: string;
  /** Further headings for it. */
  matches?: string[];
  /** Any heading with one of these units is such a row. */
  matchesUnits?: string[];
  /** A heading with one of these words belongs to this row, which is added if the plan lacks it. */
  words?: string[];
  /** A heading with one of these belongs to this row or one like it, as `injection` does to a virus or a drug. */
  sharedWords?: string[];
}

export const REST_OF_HEADING = '*';

export interface Recipe {
  title: string;
  rows: UsualRow[];
  /** They are recognised in someone's columns, and the recipe does not add them. */
  otherRows?: UsualRow[];
}

export interface EntityWords {
  /** The name of its type's term. */
  type: string;
  relation?: string;
  words?: string[];
  /** Its properties that never change. */
  facts?: string[];
}

export type PlanSlot = 'setting' | 'technique' | 'condition' | 'series' | 'events';

/** A path is a class's name, and then with dots a field or a dependency in it. */
export interface PlanProfile {
  /** The path of the field that holds an entity's type. */
  entityType: string;
  usualStatement?: string;
  lastingStatement?: string;
  places: Partial<Record<PlanSlot, string>>;
  /** The first is what a row is about unless something says otherwise. */
  entities: Record<string, EntityWords>;
  /** By path, the headings of the columns that go there. The first takes a heading that is only an entity's word. */
  fields: Record<string, string[]>;
  recipes: Record<string, Recipe>;
  terms: Record<string, { node?: string; definition?: string }>;
}

export interface Profile {
  /** By their labels. */
  links: Record<string, string>;
  reviewNotes: ReviewNotes;
  classes: Record<string, ClassWords>;
  plan?: PlanProfile;
}

export const NO_PROFILE: Profile = { links: {}, reviewNotes: {}, classes: {} };

export function wordsFor({ classes }: Profile, name: string): ClassWords {
  return (Object.hasOwn(classes, name) && classes[name]) || {};
}

export function ownerOf(path: string): string {
  return path.split('.')[0] ?? '';
}
