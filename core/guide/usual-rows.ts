/** @file Finds the profile's usual row that a heading is, and makes a plan's rows of usual ones. */

import { findUnit } from '../format/units.ts';
import {
  REST_OF_HEADING,
  type PlanProfile,
  type Recipe,
  type UsualRow,
} from '../profile/profile.ts';
import { isSameName } from '../terms/same-name.ts';
import { measuresOf } from './find-kind.ts';
import {
  isPhrase,
  keysOfPhrase,
  withoutPhrase,
  withoutPhrases,
  wordsOfHeading,
  type Word,
} from './headings.ts';
import type { Planning } from './planning.ts';
import { headingOf, newRow, roleOf, unitOf, type Recorded } from './recorded.ts';

export interface UsualMatch {
  usual: UsualRow;
  /** The words of the heading that the usual row does not account for. */
  rest: readonly Word[];
}

export function usualRows({ recipes }: PlanProfile): UsualRow[] {
  return Object.values(recipes).flatMap(({ rows, otherRows = [] }) => [...rows, ...otherRows]);
}

function dimensionsOf(units: readonly string[]): string[] {
  return units.flatMap(measuresOf).map(({ dimension }) => dimension);
}

function takesUnit(usual: UsualRow, dimensions: readonly string[], { kinds }: Planning): boolean {
  const subFields = kinds.flatMap((kind) =>
    kind.subFields.filter(({ path }) => kind.name === usual.kind || path === usual.field),
  );
  const taken = [
    ...dimensionsOf([usual.unit ?? '']),
    ...subFields.flatMap((subField) => subField.dimensions),
  ];
  const takesAny = usual.term === REST_OF_HEADING && taken.length === 0;
  return (
    dimensions.length === 0 || takesAny || dimensions.some((dimension) => taken.includes(dimension))
  );
}

/** The longest phrase wins. A single word has to be the whole heading, since `weight` is not `pellet weight`. */
export function matchUsualRow(
  row: Recorded,
  planning: Planning,
  profile: PlanProfile,
): UsualMatch | undefined {
  const [words, dimensions] = [wordsOfHeading(headingOf(row)), dimensionsOf([unitOf(row)])];
  const all = usualRows(profile);
  const entityWords = (usual: UsualRow): string[] | undefined =>
    usual.of ? [] : profile.entities[usual.about ?? Object.keys(profile.entities)[0] ?? '']?.words;
  const matches = all.flatMap((usual) => {
    const takesRest = usual.term === REST_OF_HEADING;
    const head = all.find(({ name }) => name === usual.of);
    const context = [
      ...(head?.words ?? []),
      ...(head?.sharedWords ?? []),
      ...(entityWords(usual) ?? []),
    ];
    const byPhrase = [usual.name, ...(usual.matches ?? [])].flatMap((phrase) => {
      const others = withoutPhrase(words, phrase);
      // In `lick times` the rest comes first. `signal to noise ratio` is no signal.
      if (!others || (takesRest && !isPhrase(words.slice(others.length), [phrase]))) return [];
      const rest = takesRest
        ? others
        : withoutPhrases(others, context).filter(({ key }) => !/^\d+$/.test(key));
      const length = keysOfPhrase(phrase).length;
      const isAllowed = takesRest ? rest.length > 0 : rest.length === 0 || length > 1;
      return isAllowed ? { usual, rest, score: length + (rest.length === 0 ? 0.5 : 0) } : [];
    });
    const hasOwnUnit = measuresOf(unitOf(row)).some(({ unit }) =>
      usual.matchesUnits?.some((text) => findUnit(text, [unit])),
    );
    const found = [
      ...byPhrase,
      ...(hasOwnUnit && words.length > 0 ? [{ usual, rest: words, score: 0 }] : []),
    ];
    return found.length > 0 && takesUnit(usual, dimensions, planning) ? found : [];
  });
  return matches.sort((a, b) => b.score - a.score)[0];
}

/** The keys of a plan's row that a usual row decides. Its parent and its term depend on the plan. */
export function choicesOf(usual: UsualRow, profile: PlanProfile): Partial<Recorded> {
  const { statement = '', kind = '', shape = '', field = '', term = '', technique = '' } = usual;
  const about = usual.about ?? Object.keys(profile.entities)[0] ?? '';
  return { about, is: roleOf(usual), statement, kind, shape, field, term, technique };
}

/** The plan with a recipe's rows. One that it has by that name, and for the same row, is not added again. */
export function withRecipe(
  rows: readonly Recorded[],
  recipe: Recipe,
  profile: PlanProfile,
): Recorded[] {
  const all = [...rows];
  const named = (name = '', of = ''): Recorded | undefined =>
    all.find((row) => isSameName(headingOf(row), name) && [of, ''].includes(row.of));
  for (const usual of recipe.rows) {
    const { name, unit = '', values = '' } = usual;
    const of = (usual.of && named(usual.of)?.id) ?? '';
    if (!named(name, of))
      all.push(newRow({ ...choicesOf(usual, profile), name, unit, values, of }));
  }
  return all;
}
