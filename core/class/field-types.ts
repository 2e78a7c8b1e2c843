import { SpelledNumber, type Json } from '../json/value.ts';

export interface Quantity {
  /** The sub-field that holds the value in one fixed unit. */
  canonical: string;
  units: readonly string[];
}

export interface FieldType {
  kind: 'text' | 'integer' | 'double' | 'boolean' | 'matrix' | 'structure' | 'record' | 'unknown';
  phrase: string;
  blank: Json;
  /** The constraint keys that mean something for this type. */
  constraints: readonly string[];
  hasNumbers: boolean;
  /** The parts of a value, for types whose values are records of a fixed shape. */
  subFields?: readonly string[];
  quantity?: Quantity;
}

const BOUNDS = ['minimum', 'maximum'];
const SOURCE = ['approximate', 'source_unit', 'source_value'];

function text(phrase: string, constraints: string[] = []): FieldType {
  return { kind: 'text', phrase, blank: '', constraints, hasNumbers: false };
}

function numeric(kind: FieldType['kind'], phrase: string, blank: Json, more: string[]): FieldType {
  return { kind, phrase, blank, constraints: [...BOUNDS, ...more], hasNumbers: true };
}

function record(phrase: string, subFields: string[]): FieldType {
  return { kind: 'record', phrase, blank: null, constraints: [], hasNumbers: true, subFields };
}

function quantity(what: string, canonical: string, units: string[]): FieldType {
  return {
    ...record(`${what} with its unit`, [canonical, ...SOURCE]),
    constraints: [...BOUNDS, 'allowed_units'],
    quantity: { canonical, units },
  };
}

function scaled(unit: string, smaller: string[], larger: string[] = []): string[] {
  return [...smaller, '', ...larger].map((prefix) => prefix + unit);
}

const SMALL = ['nano', 'micro', 'milli'];
const TEXT_CONSTRAINTS = ['enum', 'maxLength', 'pattern'];

const TYPES = new Map<string, FieldType>(
  Object.entries({
    char: text('text', TEXT_CONSTRAINTS),
    string: text('text, the same as char', TEXT_CONSTRAINTS),
    did_uid: text('the id of a document'),
    timestamp: text('a date and time in UTC (ISO 8601)'),
    integer: numeric('integer', 'a whole number', 0, ['enum']),
    double: numeric('double', 'a decimal number', new SpelledNumber('0.0'), ['enum']),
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
      constraints: ['allowed_namespaces'],
      hasNumbers: false,
    },
    duration: quantity('a time span', 'seconds', [
      ...scaled('second', SMALL),
      ...['minute', 'hour', 'day', 'week', 'month', 'year'],
    ]),
    volume: quantity('a volume', 'liters', scaled('liter', SMALL, ['kilo'])),
    mass: quantity('a mass', 'grams', scaled('gram', SMALL, ['kilo'])),
    length: quantity('a length', 'meters', scaled('meter', [...SMALL, 'centi'], ['kilo'])),
    voltage: quantity('a voltage', 'volts', scaled('volt', SMALL)),
    current: quantity('a current', 'amperes', scaled('ampere', SMALL)),
    frequency: quantity(
      'a frequency',
      'hertz',
      scaled('hertz', ['micro', 'milli'], ['kilo', 'mega', 'giga']),
    ),
    temperature: quantity(
      'a temperature',
      'celsius',
      '°C C Celsius K Kelvin °F F Fahrenheit'.split(' '),
    ),
    pressure: quantity('a pressure', 'mmhg', 'mmHg torr kPa Pa cmH2O bar mbar psi atm'.split(' ')),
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

const FREE_JSON: FieldType = {
  kind: 'unknown',
  phrase: 'any JSON value',
  blank: null,
  constraints: [],
  hasNumbers: true,
};

/** The meta-schema's list of types grows; one that is not known here holds free JSON. */
export function fieldType(name: string): FieldType {
  return TYPES.get(name) ?? FREE_JSON;
}

export function isSameType(a: string, b: string): boolean {
  return a === b || [a, b].every((name) => name === 'char' || name === 'string');
}
