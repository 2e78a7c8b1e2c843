import { isoPrecision, NOT_AN_INSTANT } from '../text/iso-date.ts';
import { quote } from '../text/quote.ts';
import { UnreadableRow } from './field-table.ts';

const ISO_8601 = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(\.\d+)? ?(Z|UTC|[-+]\d\d:?\d\d)$/i;

/** In UTC. A spreadsheet's `01/02/2024 10:00` tells neither the month nor the time zone. */
export function readTimestamp(text: string): string {
  const [, day, minute, second = ':00', fraction = '', zone = ''] = ISO_8601.exec(text) ?? [];
  const offset = /\d/.test(zone) ? zone.replace(/:?(\d\d)$/, ':$1') : 'Z';
  const whole = `${day}T${minute}${second}${offset}`;
  if (isoPrecision(whole)) return new Date(whole).toISOString().replace('.000', fraction);
  throw new UnreadableRow(`the default ${quote(text)} ${NOT_AN_INSTANT}`);
}
