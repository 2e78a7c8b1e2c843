/**
 * @file The units that people type. The unit libraries compute in floating point, where 1 cm is
 * 0.010000000000000002 m, so the factors are kept here as exact decimals.
 */

export interface Unit {
  name: string;
  symbol: string;
  /** Further symbols, in which letter case matters. */
  symbols: readonly string[];
  /** Further names, in which it does not. */
  names: readonly string[];
  /** In the canonical unit, an amount is `(amount + offset) * times / over`. */
  times: string;
  over?: string;
  offset?: string;
  /** Its length varies, as a month's does. */
  isApproximate?: boolean;
  /** Never chosen for showing a number that came without a unit. */
  isRare?: boolean;
}

export interface Dimension {
  /** For messages, such as "a length". */
  noun: string;
  /** The canonical unit comes first. */
  units: readonly Unit[];
}

const PREFIXES: Record<string, [name: string, exponent: number]> = {
  f: ['femto', -15],
  p: ['pico', -12],
  n: ['nano', -9],
  µ: ['micro', -6],
  m: ['milli', -3],
  c: ['centi', -2],
  k: ['kilo', 3],
  M: ['mega', 6],
  G: ['giga', 9],
};

/** The first of `names` and of `symbols` is the usual one. Commas separate them. */
export function unit(names: string, symbols: string, times = '1', more: Partial<Unit> = {}): Unit {
  const [[name = '', ...otherNames], [symbol = '', ...otherSymbols]] = [
    names.split(','),
    symbols.split(','),
  ];
  return { name, symbol, names: otherNames, symbols: otherSymbols, times, ...more };
}

function rare(names: string, symbols: string, times: string, more: Partial<Unit> = {}): Unit {
  return unit(names, symbols, times, { ...more, isRare: true });
}

/** A unit and its prefixed forms. With `power` 2, a prefix counts twice, as in square millimeters. */
function metric(names: string, symbols: string, prefixes: string, power = 1): Unit[] {
  const prefixed = Object.entries(PREFIXES)
    .filter(([symbol]) => prefixes.includes(symbol))
    .map(([symbol, [name, exponent]]) =>
      unit(
        names.replace(/(^|,)(square )?/g, `$&${name}`),
        symbols.replace(/^|,/g, `$&${symbol}`),
        `1e${exponent * power}`,
      ),
    );
  return [unit(names, symbols), ...prefixed];
}

/** The symbol of the unit of a plain ratio. It is not written after a number. */
export const NO_UNIT = 'one';

const RADIAN = '57.29577951308232';
const MMHG = { over: '133.322387415' };

/** By the sub-field that holds a value in the canonical unit. */
const DIMENSIONS: Record<string, [noun: string, ...units: Unit[]]> = {
  seconds: [
    'a time span',
    ...metric('second', 's,sec,secs', 'pnµm'),
    unit('minute', 'min,mins', '60'),
    unit('hour', 'h,hr,hrs', '3600'),
    unit('day', 'd', '86400'),
    unit('week', 'wk,wks', '604800'),
    rare('month', 'mo', '2592000', { isApproximate: true }),
    rare('year', 'yr,yrs,y', '31536000', { isApproximate: true }),
  ],
  meters: ['a length', ...metric('meter', 'm', 'nµmck'), rare('inch,inches', 'in', '0.0254')],
  liters: [
    'a volume',
    ...metric('liter', 'L,l', 'pnµmk'),
    rare('cubic micrometer', 'µm³,µm^3', '1e-15'),
    rare('cubic millimeter', 'mm³,mm^3', '1e-6'),
    rare('cubic centimeter', 'cm³,cm^3,cc', '1e-3'),
    rare('cubic meter', 'm³,m^3', '1e3'),
  ],
  grams: ['a mass', ...metric('gram', 'g', 'pnµmk')],
  volts: ['a voltage', ...metric('volt', 'V', 'nµmk')],
  amperes: ['a current', ...metric('ampere,amp', 'A', 'fpnµm')],
  hertz: [
    'a frequency',
    ...metric('hertz', 'Hz', 'kMG'),
    rare('per second,spike per second,frame per second', '1/s,/s,spikes/s,fps', '1'),
    rare('per minute,beat per minute', '1/min,/min,bpm', '1', { over: '60' }),
    rare('millihertz', 'mHz', '1e-3'),
    rare('microhertz', 'µHz', '1e-6'),
  ],
  celsius: [
    'a temperature',
    unit('Celsius,degree Celsius', '°C,C,degC,deg C'),
    rare('Kelvin', 'K', '1', { offset: '-273.15' }),
    rare('Fahrenheit,degree Fahrenheit', '°F,F,degF,deg F', '5', { over: '9', offset: '-32' }),
  ],
  mmhg: [
    'a pressure',
    unit('millimeter of mercury', 'mmHg,mm Hg,mmhg'),
    rare('torr', 'Torr', '101325', { over: '101325.0144354' }),
    rare('pascal', 'Pa', '1', MMHG),
    rare('hectopascal', 'hPa', '100', MMHG),
    rare('kilopascal', 'kPa', '1000', MMHG),
    rare('centimeter of water', 'cmH2O', '98.0665', MMHG),
    rare('bar', 'bar', '100000', MMHG),
    rare('millibar', 'mbar', '100', MMHG),
    rare('pound per square inch', 'psi', '6894.757293168361', MMHG),
    rare('atmosphere', 'atm', '101325', MMHG),
  ],
  ohms: ['a resistance', ...metric('ohm', 'Ω,Ohm,ohm,Ohms,ohms', 'mkMG')],
  siemens: ['a conductance', ...metric('siemens', 'S', 'pnµm')],
  farads: ['a capacitance', ...metric('farad', 'F', 'fpnµm')],
  coulombs: ['a charge', ...metric('coulomb', 'C', 'fpnµm')],
  newtons: ['a force', ...metric('newton', 'N', 'pnµmk')],
  joules: ['an energy', ...metric('joule', 'J', 'nµmk')],
  watts: ['a power', ...metric('watt', 'W', 'nµmk')],
  moles: ['an amount of substance', ...metric('mole', 'mol', 'fpnµm')],
  square_meters: ['an area', ...metric('square meter', 'm²,m^2', 'µmc', 2)],
  meters_per_second: ['a velocity', ...metric('meter per second', 'm/s', 'µmc')],
  meters_per_second_squared: [
    'an acceleration',
    ...metric('meter per second squared', 'm/s²,m/s^2', 'mc'),
  ],
  degrees: ['an angle', unit('degree', '°,deg'), rare('radian', 'rad', RADIAN)],
  degrees_per_second: [
    'an angular velocity',
    unit('degree per second', '°/s,deg/s'),
    rare('radian per second', 'rad/s', RADIAN),
    rare('revolution per minute', 'rpm', '6'),
  ],
  decibels: ['a gain', unit('decibel', 'dB')],
  watts_per_square_meter: [
    'an irradiance',
    unit('watt per square meter', 'W/m²,W/m^2'),
    ...Object.entries({ W: 0, mW: -3, µW: -6 }).flatMap(([power, up]) =>
      Object.entries({ m: 0, cm: 4, mm: 6 })
        .map(([side, down]) =>
          rare(`${power}/${side}²`, `${power}/${side}²,${power}/${side}^2`, `1e${up + down}`),
        )
        .filter(({ symbol }) => symbol !== 'W/m²'),
    ),
  ],
  fraction: [
    'a fraction',
    unit('one,fraction,proportion', NO_UNIT),
    rare('percent,per cent,percentage', '%', '1e-2'),
    rare('per mille', '‰', '1e-3'),
    rare('part per million', 'ppm', '1e-6'),
  ],
  percent_relative_humidity: [
    'a humidity',
    unit('percent relative humidity,percent', '%,%RH,% RH'),
  ],
  intensity: ['an intensity', unit('arbitrary unit', 'a.u.,au,AU,a.u,A.U.')],
  ph: ['a pH', unit('pH', 'pH')],
  molar: ['a concentration', ...metric('molar', 'M,mol/L,mol/l', 'fpnµm')],
  grams_per_liter: [
    'a concentration',
    ...metric('gram per liter', 'g/L,g/l', 'nµm'),
    rare('milligram per milliliter', 'mg/mL,mg/ml', '1'),
    rare('microgram per milliliter', 'µg/mL,µg/ml', '1e-3'),
    rare('nanogram per milliliter', 'ng/mL,ng/ml', '1e-6'),
    rare('gram per 100 milliliters', '% w/v,%w/v', '10'),
  ],
  particles_per_liter: [
    'a concentration',
    unit('reciprocal liter', '1/L,/L'),
    rare('particle per milliliter', 'vg/mL,vg/ml,GC/mL,GC/ml,gc/mL,gc/ml,cells/mL,cells/ml', '1e3'),
  ],
  grams_per_gram: [
    'a mass per mass',
    unit('gram per gram', 'g/g'),
    rare('milligram per gram', 'mg/g', '1e-3'),
    rare('microgram per gram', 'µg/g', '1e-6'),
    rare('gram per kilogram', 'g/kg', '1e-3'),
    rare('milligram per kilogram', 'mg/kg', '1e-6'),
    rare('microgram per kilogram', 'µg/kg', '1e-9'),
  ],
  liters_per_gram: [
    'a volume per mass',
    unit('liter per gram', 'L/g'),
    rare('milliliter per kilogram', 'mL/kg,ml/kg', '1e-6'),
    rare('microliter per kilogram', 'µL/kg,µl/kg', '1e-9'),
    rare('microliter per gram', 'µL/g,µl/g', '1e-6'),
  ],
  moles_per_gram: [
    'an amount per mass',
    unit('mole per gram', 'mol/g'),
    rare('millimole per kilogram', 'mmol/kg', '1e-6'),
    rare('micromole per kilogram', 'µmol/kg', '1e-9'),
  ],
  liters_per_liter: [
    'a concentration',
    unit('liter per liter', 'L/L,v/v'),
    rare('volume percent', '% v/v,%v/v,vol%', '1e-2'),
  ],
  osmolar: ['a concentration', ...metric('osmolar', 'Osm,Osm/L,Osm/l', 'm')],
};

export const KNOWN_DIMENSIONS: ReadonlyMap<string, Dimension> = new Map(
  Object.entries(DIMENSIONS).map(([key, [noun, ...units]]) => [key, { noun, units }]),
);

/** Keyboards and programs have several ways to write micro, degrees and ohms. */
function plainSymbol(text: string): string {
  return text
    .trim()
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .replace(/^[uμ]/, 'µ')
    .replace(/^° /, '°');
}

/** The same for singular and plural, and for British and American spelling. */
export function unitKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .replace(/(met|lit)re/g, '$1er')
    .replace(/(?<=\w{3})s\b/g, '')
    .replace(/^micron$/, 'micrometer');
}

interface Spellings {
  symbols: string[];
  keys: string[];
}

/** A plan looks each of its words up among all units, so their spellings are worked out once. */
const spellings = new WeakMap<Unit, Spellings>();

function spellingsOf(unit: Unit): Spellings {
  const own = spellings.get(unit) ?? {
    symbols: [unit.symbol, ...unit.symbols].map(plainSymbol),
    keys: [unit.name, ...unit.names].map(unitKey),
  };
  spellings.set(unit, own);
  return own;
}

/** By its symbol in the right letter case, or by its name. */
export function findUnit(text: string, units: readonly Unit[]): Unit | undefined {
  const [symbol, key] = [plainSymbol(text), unitKey(text)];
  return (
    units.find((unit) => spellingsOf(unit).symbols.includes(symbol)) ??
    units.find((unit) => spellingsOf(unit).keys.includes(key))
  );
}

export function isKnownUnit(text: string): boolean {
  return [...KNOWN_DIMENSIONS.values()].some(({ units }) => findUnit(text, units));
}

/** The units whose symbols differ from the text only in letter case. */
export function unitsInOtherCase(text: string, units: readonly Unit[]): Unit[] {
  const lower = plainSymbol(text.toLowerCase());
  return units.filter((unit) =>
    spellingsOf(unit).symbols.some((symbol) => plainSymbol(symbol.toLowerCase()) === lower),
  );
}
