/** @file A sidecar's `Units` often says how a value is written, and then the value is no number. */
import { isKnownUnit } from '../../format/units.ts';
import { isOppositePair } from '../../table/choices/text-choices.ts';
import { isNothing } from '../../table/read-cell.ts';

/** In the order in which they are tried. A date in another order than ISO's stays a text. */
const NOT_UNITS: [type: string, units: RegExp][] = [
  ['datetime', /^(date[ _-]?time|timestamp)$|yyyy-mm-dd[T ]hh/i],
  ['date', /yyyy-mm-dd|^(iso[ -]?8601|(iso )?date)$/i],
  ['boolean', /^(bool(ean)?|binary|logical|flag)$/i],
  [
    'boolean',
    /^(y(es)?|no?|t(rue)?|f(alse)?|[01]) ?(\/|\||,| or ) ?(y(es)?|no?|t(rue)?|f(alse)?|[01])$/i,
  ],
  ['string', /yy|dd[-/. ]?mm|mm[-/. ]?dd|h:mm|mm:ss|\b(date|time of day|iso)\b/i],
  [
    'string',
    /^((free[ -]?)?text|str(ing)?|char|alphanumeric|categor(y|ies|ical)|nominal|factor|labels?|names?|id(entifier)?|codes?|ur[il]|path)$/i,
  ],
];

/** The type of a value that has these `Units`. Undefined if they say nothing. */
export function typeOfUnits(units: string): string | undefined {
  if (isNothing(units)) return undefined;
  if (isKnownUnit(units)) return 'number';
  const [type] = NOT_UNITS.find(([, pattern]) => pattern.test(units)) ?? [];
  if (type) return type;
  if (isOppositePair(units)) return 'string';
  // A list of values is parted like `mg/kg`, but none of its words is a unit.
  const words = units.split(/\s*[/|,;]\s*|\s+or\s+/i);
  const hasUnit = words.some((word) => word.length > 1 && isKnownUnit(word));
  const isRatio = /^[^/|,;]+s\/[^/|,;]+$|^\p{L}\/\p{L}{1,2}[²³\d]?$/u.test(units);
  return words.length > 1 && !hasUnit && !isRatio ? 'string' : 'number';
}
