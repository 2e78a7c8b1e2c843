/** @file Part of the format is read from the classes, so a change to one can change what others mean. */
import { allFields } from '../class/model.ts';
import type { Format } from '../format/format.ts';
import { readTypes, type SetTypes } from '../format/read-types.ts';
import { rootClassOf } from '../format/root-class.ts';
import type { FieldType } from '../format/types.ts';
import { jsonEqual } from '../json/compare.ts';
import type { Json } from '../json/value.ts';
import { hint, listed, say, words, type Phrase } from '../phrase.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { toFindings, type Finding } from './finding.ts';

type Guess = SetTypes & { rootClass: string };

export interface FormatChange {
  /** The changed class that most likely causes it. */
  file: ClassFile;
  phrase: Phrase;
  /** A type that the change is not about loses its units. */
  isLoss: boolean;
  /** The other classes that have a field of a changed type. */
  users: string[];
}

export interface FormatComparison {
  changes: FormatChange[];
  /** The format afterwards. */
  format: Format;
}

const guesses = new WeakMap<SchemaSet['classes'], Guess>();

/** Without the term registry, which the site may not have, and which no class changes. */
function guessOf({ classes }: SchemaSet, { metaSchema, given }: Format): Guess {
  let guess = guesses.get(classes);
  if (guess) return guess;
  const models = [...classes.values()].flatMap((file) => modelOf(file) ?? []);
  guess = {
    ...readTypes(metaSchema, models, [], given),
    rootClass: given?.rootClass ?? rootClassOf(models),
  };
  guesses.set(classes, guess);
  return guess;
}

/** Follows "the type X". Undefined if its values mean what they did. */
function typeChange(before: FieldType, after: FieldType): string | undefined {
  const [old, now] = [before.quantity, after.quantity];
  if (old && !now) return 'would lose its units';
  if (now && !old) return 'would get units';
  if (old && now && old.canonical !== now.canonical)
    return `would keep its amount in ${quote(now.canonical)}, no longer in ${quote(old.canonical)}`;
  if (!jsonEqual(old?.template.source_unit, now?.template.source_unit))
    return 'would have another canonical unit';
  if (String(before.subFields) !== String(after.subFields))
    return after.subFields
      ? `would have the sub-fields ${quoteAll(after.subFields)}`
      : 'would hold any JSON value';
  const start = ({ blank, inlineFields }: FieldType): Json => [blank, inlineFields ?? null];
  return jsonEqual(start(before), start(after))
    ? undefined
    : 'would start differently in a new field';
}

export function compareFormats(before: SchemaSet, after: SchemaSet): FormatComparison {
  const changed = [...after.classes.values()].filter(
    ({ name, text }) => before.classes.get(name)?.text !== text,
  );
  const cause = changed.find(({ name }) => Object.hasOwn(before.format.types, name)) ?? changed[0];
  if (!cause) return { changes: [], format: after.format };
  const [old, now] = [guessOf(before, before.format), guessOf(after, after.format)];

  // Types that change in one way are told of together.
  const groups = new Map<
    string,
    { names: string[]; file: ClassFile; effect: string; isLoss: boolean }
  >();
  const types = { ...after.format.types };
  for (const [name, type] of Object.entries(now.types)) {
    const effect = old.types[name] && typeChange(old.types[name], type);
    if (!effect) continue;
    const own = changed.find((file) => file.name === name);
    const isLoss = !own && old.types[name]?.quantity !== undefined && !type.quantity;
    const key = `${own?.name} ${effect}`;
    groups.set(key, {
      names: [...(groups.get(key)?.names ?? []), name],
      file: own ?? cause,
      effect,
      isLoss,
    });
    const { units, terms } = types[name]?.quantity ?? {};
    types[name] = {
      ...type,
      quantity: type.quantity && { ...type.quantity, ...(terms && { units, terms }) },
    };
  }
  const changes = [...groups.values()].flatMap(
    ({ names, file, effect, isLoss }): FormatChange | [] => {
      const users = [...after.classes.values()]
        .filter(
          (file) =>
            !changed.includes(file) &&
            allFields(modelOf(file)?.fields ?? []).some(({ field }) => names.includes(field.type)),
        )
        .map(({ name }) => name);
      // The first definition of a type that nothing uses changes nothing.
      if (
        users.length === 0 &&
        old.types[file.name]?.kind === 'unknown' &&
        names.includes(file.name)
      )
        return [];
      const advice = isLoss
        ? ' A class that is named like a type and spells it out is taken to define it. Choose another name, or have a maintainer set `format.valueClasses` in the config.'
        : '';
      const subject = say`${words(names.length > 1 ? 'each of the types' : 'the type')} ${listed(names)}`;
      return {
        file,
        isLoss,
        users,
        phrase: say`This changes the set's format: ${subject} ${words(effect)}.${hint(advice)}`,
      };
    },
  );
  const others = [
    old.rootClass !== now.rootClass &&
      `new classes would descend from ${now.rootClass ? quote(now.rootClass) : 'no class'}`,
    old.listsStartEmpty !== now.listsStartEmpty &&
      `a new list would ${now.listsStartEmpty ? '' : 'no longer '}start empty`,
    JSON.stringify(old.valueClasses) !== JSON.stringify(now.valueClasses) &&
      groups.size === 0 &&
      (now.valueClasses
        ? `subclasses of ${quote(now.valueClasses.root)} would define types`
        : 'no class would define a type'),
  ].filter((effect) => effect !== false);
  changes.push(
    ...others.map((effect) => ({
      file: cause,
      isLoss: false,
      users: [],
      phrase: say`This changes the set's format: ${words(effect)}.`,
    })),
  );
  return {
    changes,
    format: groups.size + changes.length > 0 ? { ...after.format, ...now, types } : after.format,
  };
}

export function formatFindings({ changes }: FormatComparison): Finding[] {
  return changes.flatMap(({ file, isLoss, phrase }) =>
    toFindings(file, [[isLoss ? 'format-loss' : 'format-change', [], phrase]]),
  );
}
