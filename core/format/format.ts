import type { Layout } from '../json/print.ts';
import { member, SpelledNumber, textAt, type Json } from '../json/value.ts';
import { BINDING, type BindingDefaults } from './bindings.ts';
import { CONSTRAINTS } from './constraints.ts';
import type { Dispositions } from './dispositions.ts';
import { stemOf } from './file-tree.ts';
import type { ClassFolders } from './folders.ts';
import type { IndexStyle } from './index-style.ts';
import { KEYS, MATURITY_KEY, type KeyTable } from './keys.ts';
import type { SetPaths } from './locate-files.ts';
import type { CuriePrefixes } from './prefixes.ts';
import type { SetTypes } from './read-types.ts';
import type { ValueClasses } from './value-classes.ts';

/** Where the files of a set lie. */
export interface SetLayout extends ClassFolders {
  paths: SetPaths;
}

export interface Maturity {
  /** In the class's header. */
  key: string;
  /** The most mature level comes first. */
  levels: string[];
  /** What a new class gets. */
  initial: string;
}

/** Rules that only some sets have. */
export interface Conventions {
  /** A repeated dependency is named `name_#`. Otherwise it repeats a plain name. */
  numberedDependencies: boolean;
  /** A class may not declare a dependency that it inherits. */
  inheritedDependenciesAreFinal: boolean;
  /** The blank and default of a single text have to be text. */
  textValuesOnly: boolean;
}

/** The config's `format`: what to take in place of a guess. */
export interface GivenFormat {
  rootClass?: string;
  valueClasses?: ValueClasses | false;
  listsStartEmpty?: boolean;
  conventions?: Partial<Conventions>;
  indent?: number;
  asciiOnly?: boolean;
}

/** All that is particular to one schema set. It is plain data, so that the site can be given it. */
export interface Format extends SetLayout, SetTypes {
  name: string;
  /** What documents carry as `schema_version`. */
  schemaVersion: string;
  metaSchema: Json;
  /** The class from which all others should descend. Empty if there is none. */
  rootClass: string;
  maturity?: Maturity;
  dispositions?: Dispositions;
  /** What replaces each class that is retired or gone, in the set's own words. */
  successors: Record<string, string[]>;
  /** It has a file in which a retired class's successors can be written. */
  keepsSuccessors: boolean;
  /** Present where the meta-schema describes bindings. */
  bindings?: BindingDefaults;
  conventions: Conventions;
  index: IndexStyle;
  /** How class files are written. */
  text: Layout;
  prefixes: CuriePrefixes;
  reservedFieldNames: string[];
  /** The name of the file that lists the set's terms. Absent if it has none. */
  termRegistry?: string;
  given?: GivenFormat;
}

export function metaFileNames({ paths }: SetLayout): string[] {
  return paths.meta.map(stemOf).sort();
}

/** Empty in a set whose classes state none. */
export function maturityOf({ maturity }: Format, json: Json | undefined): string {
  return maturity ? textAt(member(json, 'document_class'), maturity.key) : '';
}

/** The families that a contributor can choose from. None where the class file decides its folder. */
export function openFamilies({ folders, dispositions }: Format): string[] {
  if (folders.follows) return [];
  return folders.list
    .map(({ name }) => name)
    .filter((name) => name && name !== dispositions?.retiredFolder);
}

/** No key of a JSON file is likely to start with a null character. */
const SPELLED = '\0number';

/** `JSON.stringify` alone would turn `0.0` into `0`. */
export function packFormat(format: Format): string {
  return JSON.stringify(format, (_, value: unknown) =>
    value instanceof SpelledNumber ? { [SPELLED]: value.text } : value,
  );
}

export function unpackFormat(text: string): Format {
  return JSON.parse(text, (_, value: Json) => {
    const spelled = textAt(value, SPELLED);
    return spelled ? new SpelledNumber(spelled) : value;
  }) as Format;
}

/** The header's keys, with maturity under the name that this set gives it. */
export function headerKeysOf(format: Format | undefined): KeyTable {
  const usual = KEYS.header[MATURITY_KEY];
  return format?.maturity && usual ? { ...KEYS.header, [format.maturity.key]: usual } : KEYS.header;
}

const WITHOUT_BINDING = Object.fromEntries(
  Object.entries(CONSTRAINTS).filter(([key]) => key !== BINDING),
);

/** `binding` has its known meaning only in a set whose meta-schema describes it. */
export function constraintsOf(format: Format | undefined): typeof CONSTRAINTS {
  return !format || format.bindings ? CONSTRAINTS : WITHOUT_BINDING;
}
