/** @file The rules for a proposed prefix. */

import type { Sets } from '../../compare/reach.ts';
import { withoutScheme } from '../../format/id-address.ts';
import { findPrefix, prefixName } from '../../format/prefixes.ts';
import { member, textAt, textsIn } from '../../json/value.ts';
import { listed, say, type Phrase } from '../../phrase.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { linearPattern } from '../../rules/pattern.ts';
import { idError } from '../../rules/term-rows.ts';
import type { SchemaSet } from '../../set/schema-set.ts';
import { isInvisible } from '../../terms/same-name.ts';
import type { Row } from '../row/operation.ts';
import { addressStyles, usualPrefixKeys } from './new-prefix.ts';

const PREFIX_NAME = /^(?!https?$)[A-Za-z][\w.-]{0,39}$/i;

/** It ends up in links, so it has a host that no id can lengthen, and no user name. */
const ADDRESS = /^https?:\/\/[a-z\d]([a-z\d.-]*[a-z\d])?(:\d+)?\/[^\s"<>\\^`{|}]*$/i;

function* nameFindings(
  set: SchemaSet,
  key: string,
  texts: readonly string[],
  own?: string,
): Generator<RawFinding> {
  for (const text of texts) {
    const other = findPrefix(set.format.prefixes, text);
    if (other && other.key !== own)
      yield [
        'prefix-entry',
        [key],
        say`${text} already stands for the prefix ${prefixName(other)}, ${other.label}. Use that one.`,
      ];
    else if (key !== 'synonyms' && !PREFIX_NAME.test(text))
      yield [
        'prefix-entry',
        [key],
        text === ''
          ? say`The prefix has no name. Give what comes before the colon of an id.`
          : say`the prefix ${text} has to start with a letter, and have at most 40 letters, digits, \`_\`, \`.\` and \`-\`.`,
      ];
  }
}

function addressError(set: SchemaSet, { name, values }: Row, own?: string): Phrase | undefined {
  const base = textAt(values, 'uri_base');
  if (!ADDRESS.test(base))
    return say`the address of ${name} has to start with \`http://\` or \`https://\`, and have a \`/\` after its host, as in \`https://example.org/term/\`.`;
  const other = set.format.prefixes.find(
    ({ key, uriBase }) => key !== own && withoutScheme(uriBase) === withoutScheme(base),
  );
  return (
    other && say`${base} is already the address of the prefix ${prefixName(other)}. Use that one.`
  );
}

/** Every id is tried against the pattern, so it has to run in linear time. */
function linearityError(pattern: string): Phrase | undefined {
  return linearPattern(pattern)
    ? undefined
    : say`the pattern ${pattern} cannot be read, or cannot run in linear time. Keep it short, and do without look-around and back-references.`;
}

/** The registered terms whose ids the change would make wrong. */
function* termFindings({ before, after }: Sets, key: string): Generator<RawFinding> {
  const broken = (after.registry?.terms ?? []).filter(({ node, equivalent }) =>
    [node, ...equivalent].some(
      (id) => id && idError(id, after.format.prefixes) && !idError(id, before.format.prefixes),
    ),
  );
  if (broken.length > 0)
    yield [
      'prefix-entry',
      [key],
      say`with this ${key}, the ids of ${listed(
        broken.map(({ name }) => name),
        5,
      )} would be wrong.`,
    ];
}

export function* prefixFindings(
  sets: Sets,
  row: Row,
  changed: readonly string[],
  isNew: boolean,
): Generator<RawFinding> {
  const [{ before: set }, { name, values }] = [sets, row];
  const own = isNew ? undefined : findPrefix(set.format.prefixes, name)?.key;
  const isJudged = (key: string): boolean => isNew || changed.includes(key);

  if (isNew) yield* nameFindings(set, 'name', [name]);
  for (const key of ['spelling', 'synonyms'].filter(isJudged))
    yield* nameFindings(set, key, textsIn([member(values, key) ?? []].flat()), own);
  if (isJudged('label') && isInvisible(textAt(values, 'label')))
    yield [
      'prefix-entry',
      ['label'],
      say`the prefix ${name} needs the full name of its ontology or database.`,
    ];

  const address = isJudged('uri_base') && addressError(set, row, own);
  if (address) yield ['prefix-entry', ['uri_base'], address];
  else if (isJudged('uri_base') && /\d{3}\/?$/.test(textAt(values, 'uri_base')))
    yield [
      'term-slip',
      ['uri_base'],
      say`the address of ${name} ends in what looks like the id of one term. Give only what comes before an id.`,
    ];
  const pattern = changed.includes('pattern') && linearityError(textAt(values, 'pattern'));
  if (pattern) yield ['prefix-entry', ['pattern'], pattern];
  const style = textAt(values, 'uri_style');
  if (changed.includes('uri_style') && style && !addressStyles(set).includes(style))
    yield [
      'prefix-entry',
      ['uri_style'],
      say`the style ${style} is not one of ${listed(addressStyles(set))}.`,
    ];

  const given = ['label', 'uri_base', 'spelling', ...Object.keys(values)];
  const missing = usualPrefixKeys(set).filter((key) => isJudged(key) && !given.includes(key));
  if (missing.length > 0)
    yield [
      'prefix-entry',
      [],
      say`the prefix ${name} lacks ${listed(missing)}, which every entry has.`,
    ];
  const narrowing = !isNew && changed.find((key) => key === 'pattern' || key === 'spelling');
  if (narrowing) yield* termFindings(sets, narrowing);
}
