const ISO_8601 =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[-+]\d\d:\d\d)?)?)?)?$/;

export const NOT_AN_INSTANT =
  'is not a date and time with a time zone. Write it as in `2024-03-15T10:00:00Z`.';

/** What an ISO 8601 text gives. Undefined if it is none, or names no real day or time. */
export function isoPrecision(text: string): 'date' | 'local time' | 'instant' | undefined {
  const [, year, month = '01', day = '01', time, zone] = ISO_8601.exec(text) ?? [];
  const at = (rest: string): Date => new Date(`${year}-${month}-${day}T${rest}`);
  // Date takes 30 February for a day in March.
  if (at('00:00Z').getUTCDate() !== Number(day)) return undefined;
  if (time === undefined) return 'date';
  if (Number.isNaN(at(time + (zone ?? 'Z')).getTime())) return undefined;
  return zone ? 'instant' : 'local time';
}
