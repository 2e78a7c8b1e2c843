/**
 * @file Suggests what a row is, from its heading, its unit and the bindings. In this order it tries:
 * a variable that the set binds, a field of an entity, one of the profile's usual rows, something
 * that belongs to another row, and last a statement of its own.
 */

import { isKnownUnit } from '../format/units.ts';
import { REST_OF_HEADING, type PlanProfile, type UsualRow } from '../profile/profile.ts';
import { isSameName } from '../terms/same-name.ts';
import { findKinds } from './find-kind.ts';
import {
  hasPhrase,
  isPhrase,
  textOf,
  withoutPhrases,
  wordsOfHeading,
  type Word,
} from './headings.ts';
import { entityFields, kindNamed, subFieldsFor } from './places.ts';
import { lastName, type Planning } from './planning.ts';
import {
  BLANK_ROW,
  hasParent,
  headingOf,
  isDecided,
  newRow,
  roleOf,
  unitOf,
  type Recorded,
} from './recorded.ts';
import { choicesOf, usualRows, type UsualMatch } from './usual-rows.ts';
import { Vocabulary } from './vocabulary.ts';

export interface Suggested {
  /** With the suggestion filled in. */
  row: Recorded;
  /** As it was given. Undefined for a row that is suggested whole, because another one belongs to it. */
  given: Recorded | undefined;
  isSuggested: boolean;
  /** The words of its heading that the suggested term leaves out. */
  leftOut?: string;
}

interface Context {
  planning: Planning;
  profile: PlanProfile;
  vocabulary: Vocabulary;
  rows: readonly Recorded[];
  matches: readonly (UsualMatch | undefined)[];
  /** The rows that others belong to, and that the plan lacks. */
  implied: Map<string, Recorded>;
}

type Suggestion = Partial<Recorded> & { leftOut?: string };

/** A row's own choices, or else those of the usual row that it is. */
function likely(
  { rows, matches }: Context,
  at: number,
): Pick<Recorded, 'statement' | 'kind' | 'shape'> & { is?: string } {
  const row = rows[at];
  return row && isDecided(row) ? row : { ...BLANK_ROW, ...matches[at]?.usual };
}

/** The nearest row before this one that passes the test, or else the first after it. */
function nearest(
  { rows }: Context,
  from: number,
  test: (at: number) => boolean,
): Recorded | undefined {
  const others = [...rows.keys()].filter((at) => at !== from);
  return rows[others.findLast((at) => at < from && test(at)) ?? others.find(test) ?? -1];
}

/** The row of the plan that is this usual one. Without one, a heading that names it implies it, and any other takes a row that is much like it. */
function parentFor(
  context: Context,
  from: number,
  head: UsualRow,
  words: readonly Word[],
): Recorded | undefined {
  const { planning, profile, matches, implied } = context;
  const isStatement = (at: number): boolean => roleOf(likely(context, at)) === 'statement';
  const isAlike = (at: number): boolean => {
    const { statement, kind, shape } = likely(context, at);
    const hasSubFields = (kindNamed(planning, kind)?.subFields.length ?? 0) > 0;
    return (
      isStatement(at) &&
      statement === head.statement &&
      (hasSubFields ? kind === head.kind : shape === 'series' && head.shape === shape)
    );
  };
  const found =
    nearest(context, from, (at) => isStatement(at) && matches[at]?.usual === head) ??
    implied.get(`usual ${head.name}`);
  if (found ?? !hasPhrase(words, head.words)) return found ?? nearest(context, from, isAlike);
  const row = newRow({
    ...choicesOf(head, profile),
    id: `usual ${head.name}`,
    name: head.name,
    unit: head.unit ?? '',
  });
  implied.set(row.id, row);
  return row;
}

function entityIn(
  words: readonly Word[],
  { entities }: PlanProfile,
): { about?: string; rest: readonly Word[] } {
  const [about, entity] =
    Object.entries(entities).findLast(([, { words: own }]) => hasPhrase(words, own)) ?? [];
  return { about, rest: withoutPhrases(words, entity?.words) };
}

function asField(
  words: readonly Word[],
  row: Recorded,
  profile: PlanProfile,
): Suggestion | undefined {
  const { about, rest } = entityIn(words, profile);
  const fields = entityFields(profile);
  const field =
    about && rest.length === 0
      ? fields[0]
      : fields.find((path) => isPhrase(rest, profile.fields[path]));
  return field && !isKnownUnit(unitOf(row))
    ? { is: 'field', field, ...(about && { about }) }
    : undefined;
}

function asUsual(
  context: Context,
  at: number,
  row: Recorded,
  { usual, rest }: UsualMatch,
): Suggestion {
  const { planning, profile, matches } = context;
  const head = usualRows(profile).find(({ name }) => name === usual.of);
  const lacksInput =
    usual.from !== undefined && !matches.some((match) => match?.usual.name === usual.from);
  const takesRest = usual.term === REST_OF_HEADING;
  const { about, ...choices } = choicesOf(usual, profile);
  return {
    ...choices,
    // A usual row for any heading of its form says nothing of the entity.
    ...(!takesRest && { about }),
    ...(head && { of: parentFor(context, at, head, wordsOfHeading(headingOf(row)))?.id ?? '' }),
    ...(lacksInput && { statement: profile.usualStatement ?? '' }),
    // Without a unit of its own, the row would have no kind.
    ...(!usual.kind &&
      !head &&
      unitOf(row) === '' && {
        kind: findKinds(usual.unit ?? '', planning.kinds).kinds[0]?.name ?? '',
      }),

    term: takesRest ? textOf(rest) : (usual.term ?? usual.name),
    leftOut: takesRest ? undefined : textOf(rest),
  };
}

function asChild(context: Context, at: number, words: readonly Word[]): Suggestion | undefined {
  const { planning, profile, rows, matches } = context;
  const subFieldIn = (
    parent: Pick<Recorded, 'statement' | 'kind'>,
    rest: readonly Word[],
  ): string | undefined =>
    subFieldsFor(planning, parent.statement, kindNamed(planning, parent.kind)).find(({ path }) =>
      isPhrase(rest, profile.fields[path] ?? [lastName(path)]),
    )?.path;
  // A heading such as `meloxicam route` names the row that it belongs to.
  const ownWords = (other: number): string[] =>
    matches[other]?.usual.term === REST_OF_HEADING && matches[other].usual.kind
      ? [textOf(matches[other].rest)]
      : [];
  const named = nearest(context, at, (other) => hasPhrase(words, ownWords(other)));
  const contextOf = (usual: UsualRow | undefined): string[] => [
    ...(usual?.words ?? []),
    ...(usual?.sharedWords ?? []),
  ];
  const head = usualRows(profile).find((usual) => hasPhrase(words, contextOf(usual)));
  const rest = withoutPhrases(words, named ? ownWords(rows.indexOf(named)) : contextOf(head));
  if (rest.length === 0 || !(named ?? head)) return undefined;
  const parent = named ?? (head && parentFor(context, at, head, words));

  const field =
    parent &&
    subFieldIn(rows.includes(parent) ? likely(context, rows.indexOf(parent)) : parent, rest);
  if (field) return { is: 'part', of: parent.id, field };
  const usual = usualRows(profile).find(
    (child) => child.of && child.term && isPhrase(rest, [child.name, ...(child.matches ?? [])]),
  );
  return profile.places.setting
    ? { is: 'setting', of: parent?.id ?? '', term: usual?.term ?? textOf(rest) }
    : undefined;
}

function asStatement(words: readonly Word[], row: Recorded, profile: PlanProfile): Suggestion {
  const { about, rest } = entityIn(words, profile);
  const isLasting = about !== undefined && isPhrase(rest, profile.entities[about]?.facts);
  const statement = isLasting
    ? profile.lastingStatement
    : isKnownUnit(unitOf(row))
      ? profile.usualStatement
      : '';
  return {
    is: 'statement',
    statement: statement ?? '',
    ...(about && rest.length > 0 && { about, term: textOf(rest) }),
  };
}

function suggestionFor(context: Context, row: Recorded, at: number): Suggestion {
  const { profile, vocabulary, matches } = context;
  const [heading, match] = [headingOf(row), matches[at]];
  const words = wordsOfHeading(heading);
  const isBound = vocabulary.bound(heading).statements.length > 0;
  const isWhole = match?.rest.length === 0;
  const usual = (): Suggestion | undefined => match && asUsual(context, at, row, match);
  const found = isBound
    ? ((match && roleOf(match.usual) === 'statement' ? usual() : undefined) ??
      asStatement(words, row, profile))
    : ((isWhole ? undefined : asField(words, row, profile)) ??
      usual() ??
      asChild(context, at, words) ??
      asStatement(words, row, profile));

  // A heading that is a registered term needs no more general one.
  const isRegistered = vocabulary.lookUp(heading).term !== undefined;
  const term =
    isRegistered ||
    found.is === 'field' ||
    found.is === 'part' ||
    isSameName(found.term ?? '', heading)
      ? ''
      : (found.term ?? '');
  const bound = vocabulary.bound(term || heading);
  const about = Object.entries(profile.entities).find(([, { type }]) =>
    isSameName(type, bound.entityType),
  )?.[0];
  return {
    ...found,
    term,
    leftOut: term && found.leftOut,
    ...(about && { about }),
    ...(bound.kind && { kind: '' }),
    ...(bound.statements.length > 0 &&
      !bound.statements.includes(found.statement ?? '') && { statement: '' }),
  };
}

/** The rows with what is suggested for each, and after them those that are suggested whole. */
export function withSuggestions(
  rows: readonly Recorded[],
  planning: Planning,
  vocabulary: Vocabulary,
  matchOf: (row: Recorded) => UsualMatch | undefined,
): Suggested[] {
  const { profile } = planning;
  if (!profile) return rows.map((row) => ({ row, given: row, isSuggested: false }));
  const context: Context = {
    planning,
    profile,
    vocabulary,
    rows,
    matches: rows.map(matchOf),
    implied: new Map(),
  };
  const [usualEntity = ''] = Object.keys(profile.entities);

  // Columns about one thing mostly stand together.
  let lastEntity = usualEntity;
  const suggest = (given: Recorded, at: number): Suggested => {
    const lacksEntity = !hasParent(given) && !Object.hasOwn(profile.entities, given.about);
    if (isDecided(given)) {
      const about =
        context.matches[at]?.usual.about ??
        entityIn(wordsOfHeading(headingOf(given)), profile).about ??
        usualEntity;
      return { row: lacksEntity ? { ...given, about } : given, given, isSuggested: lacksEntity };
    }
    const { leftOut, ...suggestion } = suggestionFor(context, given, at);
    const own = Object.entries(given).filter(
      ([key, value]) => value !== '' && !(key === 'about' && lacksEntity),
    );
    return {
      row: { ...given, about: lastEntity, ...suggestion, ...Object.fromEntries(own) },
      given,
      isSuggested: true,
      leftOut,
    };
  };
  const suggested = rows.map((given, at) => {
    const result = suggest(given, at);
    const { about } = result.row;
    if (roleOf(result.row) === 'statement' && !profile.entities[about]?.facts) lastEntity = about;
    return result;
  });
  const implied = [...context.implied.values()].filter(
    ({ id }) => !rows.some((row) => row.id === id),
  );
  return [...suggested, ...implied.map((row) => ({ row, given: undefined, isSuggested: true }))];
}
