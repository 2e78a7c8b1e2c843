import type { OntologyTerm } from '../class/model.ts';
import { isWhole } from '../json/compare.ts';
import { isNumber, isObject, SpelledNumber, type Json, type JsonObject } from '../json/value.ts';
import { CLOSED_BOUNDS } from './bounds.ts';

export interface Quantity {
  /** The sub-field that holds the value in one fixed unit. */
  canonical: string;
  /** The names that `source_unit` may have. */
  units: readonly string[];
  /** The value for an amount in the canonical unit, with `null` where the amount goes. */
  template: JsonObject;
  /** In a set whose units are terms: those that it has registered, the canonical unit first. */
  terms?: UnitTerm[];
}

export interface UnitTerm extends OntologyTerm {
  /** From this unit to the canonical one. */
  factor?: string;
}

export type TypeKind =
  | 'text'
  | 'integer'
  | 'double'
  | 'boolean'
  | 'matrix'
  | 'structure'
  | 'term'
  | 'record'
  | 'unknown';

export interface FieldType {
  kind: TypeKind;
  phrase: string;
  /** The `blank_value` of a new field. */
  blank: Json;
  /** The `default_value` of a new field, where it is not the blank. */
  initial?: Json;
  /** The constraints that the form offers. */
  constraints: readonly string[];
  hasNumbers: boolean;
  /** Its text is a date with a time and a time zone. */
  isInstant?: boolean;
  /** Its text is a date, perhaps only a year or a month. */
  isDate?: boolean;
  /** The set allows the type, but lacks the class that says what its values are. */
  lacksClass?: boolean;
  /** The sub-fields of a value, for types whose values are records of a fixed shape. */
  subFields?: readonly string[];
  /** The `fields` of a new field, in a set that spells this type's sub-fields out. */
  inlineFields?: Json[];
  quantity?: Quantity;
  /** The class that describes this type. */
  definedBy?: string;
}

export const ZERO = new SpelledNumber('0.0');
const SOURCE = ['approximate', 'source_unit', 'source_value'];

function text(phrase: string, constraints: string[] = []): FieldType {
  return { kind: 'text', phrase, blank: '', constraints, hasNumbers: false };
}

function numeric(kind: TypeKind, phrase: string, blank: Json, more: string[]): FieldType {
  return { kind, phrase, blank, constraints: [...CLOSED_BOUNDS, ...more], hasNumbers: true };
}

function record(phrase: string, subFields: string[]): FieldType {
  return { kind: 'record', phrase, blank: null, constraints: [], hasNumbers: true, subFields };
}

/** `unit` is the canonical unit's name among `units`. */
function quantity(what: string, canonical: string, unit: string, units: string[]): FieldType {
  const template = { [canonical]: null, approximate: false, source_unit: unit, source_value: null };
  return {
    ...record(`${what} with its unit`, [canonical, ...SOURCE]),
    constraints: [...CLOSED_BOUNDS, 'allowed_units'],
    quantity: { canonical, units, template },
  };
}

function scaled(unit: string, smaller: string[], larger: string[] = []): string[] {
  return [...smaller, '', ...larger].map((prefix) => prefix + unit);
}

const SMALL = ['nano', 'micro', 'milli'];
const TEXT_CONSTRAINTS = ['enum', 'maxLength', 'pattern'];

/** What is known of a type by its name. Where a set's classes define records, theirs count instead. */
export const KNOWN_TYPES: ReadonlyMap<string, FieldType> = new Map<string, FieldType>(
  Object.entries({
    char: text('text', TEXT_CONSTRAINTS),
    string: text('text, the same as char', TEXT_CONSTRAINTS),
    did_uid: text('the id of a document'),
    timestamp: { ...text('a date and time in UTC (ISO 8601)'), isInstant: true },
    date: { ...text('a date (ISO 8601)'), isDate: true },
    integer: numeric('integer', 'a whole number', 0, ['enum']),
    double: numeric('double', 'a decimal number', ZERO, ['enum']),
    matrix: numeric('matrix', 'an array of numbers', [], ['rows', 'cols']),
    boolean: {
      kind: 'boolean',
      phrase: 'true or false',
      blank: false,
      constraints: [],
      hasNumbers: false,
    },
    structure: {
      kind: 'structure',
      phrase: 'a group of sub-fields',
      blank: {},
      constraints: [],
      hasNumbers: true,
    },
    ontology_term: {
      ...record('a term from an ontology', ['node', 'name']),
      kind: 'term',
      constraints: ['allowed_namespaces'],
      hasNumbers: false,
    },
    duration: quantity('a time span', 'seconds', 'second', [
      ...scaled('second', SMALL),
      ...['minute', 'hour', 'day', 'week', 'month', 'year'],
    ]),
    volume: quantity('a volume', 'liters', 'liter', scaled('liter', SMALL, ['kilo'])),
    mass: quantity('a mass', 'grams', 'gram', scaled('gram', SMALL, ['kilo'])),
    length: quantity('a length', 'meters', 'meter', scaled('meter', [...SMALL, 'centi'], ['kilo'])),
    voltage: quantity('a voltage', 'volts', 'volt', scaled('volt', SMALL)),
    current: quantity('a current', 'amperes', 'ampere', scaled('ampere', SMALL)),
    frequency: quantity(
      'a frequency',
      'hertz',
      'hertz',
      scaled('hertz', ['micro', 'milli'], ['kilo', 'mega', 'giga']),
    ),
    temperature: quantity(
      'a temperature',
      'celsius',
      'Celsius',
      '°C C Celsius K Kelvin °F F Fahrenheit'.split(' '),
    ),
    pressure: quantity(
      'a pressure',
      'mmhg',
      'mmHg',
      'mmHg torr kPa Pa cmH2O bar mbar psi atm'.split(' '),
    ),
    concentration: record('a concentration with its unit', [
      ...['molar', 'grams_per_liter', 'mass_fraction', 'volume_fraction', 'particles_per_liter'],
      ...SOURCE,
    ]),
    count: record('a number of things, and what is counted', ['value', 'unit', 'approximate']),
    score: record('a value on a named scale', [
      ...['value', 'scale', 'scale_min', 'scale_max', 'approximate'],
    ]),
  }),
);

export const FREE_JSON: FieldType = {
  kind: 'unknown',
  phrase: 'any JSON value',
  blank: null,
  constraints: [],
  hasNumbers: true,
};

export type FieldTypes = Readonly<Record<string, FieldType>>;

/** A type that the set does not have, or does not describe, holds free JSON. */
export function fieldType({ types }: { types: FieldTypes }, name: string): FieldType {
  return (Object.hasOwn(types, name) && types[name]) || FREE_JSON;
}

/** The `default_value` of a new field. */
export function initialValue({ initial, blank }: FieldType): Json {
  return initial ?? blank;
}

/** True for a term or a quantity, whose values are objects with fixed keys. */
export function isRecord({ kind }: FieldType): boolean {
  return kind === 'record' || kind === 'term';
}

export function isSameType(a: string, b: string): boolean {
  return a === b || [a, b].every((name) => name === 'char' || name === 'string');
}

const KIND_TESTS: Record<TypeKind, (value: Json) => boolean> = {
  text: (value) => typeof value === 'string',
  integer: (value) => isNumber(value) && isWhole(value),
  double: isNumber,
  // NaN has no spelling in JSON, and is written as null.
  matrix: (value) => value === null || isNumber(value),
  boolean: (value) => typeof value === 'boolean',
  structure: isObject,
  term: isObject,
  record: isObject,
  unknown: () => true,
};

/** For one value, not a list of them. */
export function isOfKind(kind: TypeKind, value: Json): boolean {
  return KIND_TESTS[kind](value);
}
