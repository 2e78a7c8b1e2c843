import { isNumber, isObject, member, spelling, type Json, type JsonNumber } from './value.ts';

/** `sign * 0.digits * 10^exponent`, with no zeros at either end of the digits. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: number;
}

/** A bound is compared with every item of a list, and can be thousands of digits long. */
const decimals = new WeakMap<object, Decimal>();

function toDecimal(value: JsonNumber): Decimal {
  if (typeof value === 'number') return readDecimal(spelling(value));
  const decimal = decimals.get(value) ?? readDecimal(value.text);
  decimals.set(value, decimal);
  return decimal;
}

function readDecimal(text: string): Decimal {
  const [mantissa = '', power = '0'] = text.toLowerCase().split('e');
  const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.');
  const significant = (whole + fraction).replace(/^0+/, '');
  let end = significant.length;
  while (significant[end - 1] === '0') end -= 1;
  if (end === 0) return { sign: 0, digits: '', exponent: 0 };
  return {
    sign: mantissa.startsWith('-') ? -1 : 1,
    digits: significant.slice(0, end),
    exponent: significant.length - fraction.length + Number(power),
  };
}

/** Orders by code unit, as Python orders the index; `localeCompare` would differ by machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Exact, also where two numbers round to the same double. Negative when `a` is the smaller. */
export function compareNumbers(a: JsonNumber, b: JsonNumber): number {
  const [x, y] = [toDecimal(a), toDecimal(b)];
  if (x.sign !== y.sign) return x.sign - y.sign;
  return x.sign * (x.exponent - y.exponent || compareText(x.digits, y.digits));
}

export function isWhole(value: JsonNumber): boolean {
  const { digits, exponent } = toDecimal(value);
  return digits.length <= exponent;
}

/** Equal in content: key order and number spelling do not count. */
export function jsonEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) === 0;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => jsonEqual(item, b[index]));
  }
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => jsonEqual(a[key], member(b, key)))
  );
}

/** Text that is the same exactly for equal values, so that long lists can be matched by look-up. */
export function contentKey(value: Json): string {
  if (isNumber(value)) {
    const { sign, digits, exponent } = toDecimal(value);
    return `${sign}.${digits}e${exponent}`;
  }
  if (Array.isArray(value)) return `[${value.map(contentKey).join()}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, item]) => contentKey([key, item]));
  return `{${members.sort().join()}}`;
}
