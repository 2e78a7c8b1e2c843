import type { ErrorObject } from 'ajv';
import { MATLAB_ADVICE } from '../class/foreign-class.ts';
import { placePhrase } from '../class/place.ts';
import { jsonEqual } from '../json/compare.ts';
import { fromPointer, valueAt, type JsonPath } from '../json/path.ts';
import { objectAt, textAt, toPlain, type Json } from '../json/value.ts';
import { hint, say, shown, words, type Phrase } from '../phrase.ts';
import { didYouMean, nearNames } from '../text/near-names.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { rawKey, type RawFinding } from './finding.ts';

/** An Ajv validator with `allErrors` and `verbose`: compiled on the spot, or ahead for the site. */
export interface ShapeValidator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text in double quotes',
  boolean: '`true` or `false`',
  array: 'a list in `[ ]`',
  object: 'a group of keys in `{ }`',
  number: 'a number',
  integer: 'a whole number',
  null: '`null`',
};

const PATTERN_ADVICE = new Map([
  ['class_version', 'Write three numbers, such as `1.0.0`.'],
  ['must_refer_to_document_class', 'Write class names with commas and no spaces between them.'],
]);

/** These keywords only summarise the errors of their branches, which are reported too. */
const SUMMARIES = ['if', 'oneOf', 'anyOf'];

function parameter(error: ErrorObject, name: string): string {
  return String((error.params as Record<string, unknown>)[name]);
}

function knownKeys(error: ErrorObject): string[] {
  return Object.keys(objectAt(error.parentSchema, 'properties'));
}

/** Says what is wrong with the errors of one value. */
function* explain(root: Json, errors: ErrorObject[], whole: string): Generator<[JsonPath, Phrase]> {
  const path = fromPointer(errors[0]?.instancePath ?? '');
  const place = placePhrase(root, path, whole);
  const value = valueAt(root, path);
  const having = (keyword: string): ErrorObject[] => errors.filter((at) => at.keyword === keyword);
  const meant = having('additionalProperties').map(
    (error) => nearNames(parameter(error, 'additionalProperty'), knownKeys(error))[0],
  );
  const hasOnlySummaries = errors.every(({ keyword }) => SUMMARIES.includes(keyword));

  for (const error of errors) {
    if (error.keyword === 'additionalProperties') {
      const key = parameter(error, 'additionalProperty');
      const advice = didYouMean(key, knownKeys(error)) || ' Remove it.';
      yield [[...path, key], say`${place} has the unknown key ${key}.${hint(advice)}`];
    } else if (error.keyword === 'required') {
      const key = parameter(error, 'missingProperty');
      if (!meant.includes(key)) yield [[...path, key], say`${place} is missing ${key}. Add it.`];
    } else if (error.keyword === 'type') {
      const types = having('type').flatMap((at) => parameter(at, 'type').split(','));
      const wanted = [...new Set(types)].map((type) => TYPE_WORDS[type] ?? type).join(', or ');
      const cause = jsonEqual(value, []) && types.includes('null') ? ` ${MATLAB_ADVICE}` : '';
      yield [
        path,
        say`${place} is ${shown(value)}, but has to be ${words(wanted)}.${words(cause)}`,
      ];
    } else if (error.keyword === 'enum') {
      const choices = (error.schema as unknown[]).map(String);
      const near = typeof value === 'string' ? didYouMean(value, choices) : '';
      yield [
        path,
        say`${place} cannot be ${shown(value)}.${hint(near || ` Choose from ${quoteAll(choices)}.`)}`,
      ];
    } else if (error.keyword === 'format') {
      const advice = textAt(error.parentSchema, 'description');
      yield [
        path,
        say`${place} is ${shown(value)}, which is not a valid ${parameter(error, 'format')}.${hint(advice && ` ${advice}`)}`,
      ];
    } else if (!SUMMARIES.includes(error.keyword) || hasOnlySummaries) {
      const advice =
        PATTERN_ADVICE.get(path.at(-1) ?? '') ??
        (textAt(error.parentSchema, 'description') ||
          `The schema asks for ${quote(`${error.keyword}: ${JSON.stringify(error.schema)}`)}.`);
      yield [path, say`${place} cannot be ${shown(value)}. ${hint(advice)}`];
    }
  }
}

/** The validator's errors in plain words. `whole` is the name for the top-level value. */
export function shapeFindings(
  value: Json,
  validate: ShapeValidator,
  whole = 'the class',
): RawFinding[] {
  if (validate(toPlain(value))) return [];
  const errors = validate.errors ?? [];
  const withErrorsInside = new Set(
    errors.flatMap(({ instancePath, keyword }) => [
      ...(['required', 'additionalProperties'].includes(keyword) ? [instancePath] : []),
      ...[...instancePath.matchAll(/\//g)].map(({ index }) => instancePath.slice(0, index)),
    ]),
  );
  const byValue = new Map<string, ErrorObject[]>();
  for (const error of errors) {
    // A value with errors inside matched one branch of a choice; the other branches are noise.
    const isNoise = error.keyword === 'type' || SUMMARIES.includes(error.keyword);
    if (isNoise && withErrorsInside.has(error.instancePath)) continue;
    if (!byValue.has(error.instancePath)) byValue.set(error.instancePath, []);
    byValue.get(error.instancePath)?.push(error);
  }
  const findings = [...byValue.values()]
    .flatMap((group) => [...explain(value, group, whole)])
    .map(([path, message]): RawFinding => ['meta-schema', path, message]);
  return [...new Map(findings.map((finding) => [rawKey(finding), finding])).values()];
}
