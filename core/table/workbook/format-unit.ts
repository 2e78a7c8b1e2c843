/** @file The unit that a number format shows beside a cell's number. */
import { format, getFormatInfo, tokenize } from 'numfmt';
import { isKnownUnit } from '../../format/units.ts';

export interface FormatUnit {
  unit: string;
  /** What the value is multiplied by to be in that unit. `0.0," kHz"` shows 30000 as 30.0 kHz. */
  scale: number;
}

/** With its sign, its groups, and an exponent or a fraction. */
const SHOWN_NUMBER = /[-+−]?\.?\d[\d.,]*(\s\d{3}\b)*(E[-+]?\d+|(\s+\d+)?\/\d+)?/i;
/** After a number that is shown in thousands or millions, these are not kelvins or molars. */
const MAGNITUDE = /^([kKMBG]|mn|bn)$/;

function unitShown(pattern: string, value: number): string {
  const shown = format(pattern, value, { throws: false }).trim();
  // Accountants put a negative number in brackets.
  const text = shown.replace(/^\((.*)\)$/, '$1');
  const match = SHOWN_NUMBER.exec(text);
  if (!match) return isKnownUnit(text) ? text : '';
  const [before = '', after = ''] = [
    text.slice(0, match.index),
    text.slice(match.index + match[0].length),
  ].map((side) => side.trim().replace(/^[-−]|^[([](.*)[)\]]$/, '$1'));
  if (/[\p{L}\p{Sc}]/u.test(after) || isKnownUnit(after)) return after;
  return isKnownUnit(before) || /^\p{Sc}$/u.test(before) ? before : '';
}

/** A format has a section for each sign or condition. Here they are without their conditions. */
function sections(pattern: string): string[] {
  const found = [''];
  for (const { type, raw } of tokenize(pattern)) {
    if (type === 'BREAK') found.push('');
    else if (type !== 'CONDITION') found.push(`${found.pop() ?? ''}${raw}`);
  }
  return found;
}

/** The pattern has to be valid. The unit may be one that is not known here, such as `frames`. */
export function formatUnit(pattern: string, value: number): FormatUnit | undefined {
  const unit = unitShown(pattern, value);
  if (!unit) return undefined;
  const section = sections(pattern).find((text) => unitShown(text, Math.abs(value)) === unit);
  const { scale } = getFormatInfo(section ?? pattern);
  const isMagnitude = scale !== 1 && (MAGNITUDE.test(unit) || !isKnownUnit(unit));
  return isMagnitude ? undefined : { unit, scale };
}
