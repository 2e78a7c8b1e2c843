/** @file What stands in the way of a refactoring, and what it leaves for someone to look at. */

import { diffClasses } from '../../changes/diff-classes.ts';
import { CLASS_NAME_PATH, isSnakeCase } from '../../class/names.ts';
import { findClassRenames } from '../../compare/find-renames.ts';
import type { Sets } from '../../compare/reach.ts';
import { metaFileNames } from '../../format/format.ts';
import { toPointer, withValue, type JsonPath } from '../../json/path.ts';
import { hint, joined, listed, say, words, type Phrase } from '../../phrase.ts';
import { checkClass } from '../../rules/check-class.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { RULES } from '../../rules/rules.ts';
import { classWithJson, endingTier, isRetiredAlready } from '../../set/edit-set.ts';
import { modelOf, withClasses, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { didYouMean } from '../../text/near-names.ts';
import { quote } from '../../text/quote.ts';
import { isWritable } from '../class/file-changes.ts';
import type { ReviewOptions } from '../kind.ts';
import type { Refactoring } from './operation.ts';
import { definesType, usePhrases, usersOf, type ClassUsers } from './users.ts';

interface RefactoringOptions extends ReviewOptions {
  /** The set with the proposal's edits, and with none of its refactorings. */
  edited: SchemaSet;
}

function refusal(path: JsonPath, message: Phrase): RawFinding[] {
  return [['refactoring', path, message]];
}

function adviceOn(set: SchemaSet, unknown: string): string {
  const newName = set.newNameOf?.(unknown);
  return newName
    ? ` It has been renamed to ${quote(newName)}.`
    : didYouMean(unknown, set.classes.keys());
}

export function keepsSuccessors({ format }: SchemaSet): boolean {
  return Boolean(format.dispositions && format.keepsSuccessors);
}

function newNameFindings(
  set: SchemaSet,
  file: ClassFile,
  to: string,
  { original, validate }: ReviewOptions,
): RawFinding[] {
  if (to === '') return refusal(['to'], say`Give the new name of ${file.name}.`);
  if (to === file.name) return refusal(['to'], say`${to} is the name that it has.`);
  const taken = [
    ...set.classes.keys(),
    ...original.classes.keys(),
    ...metaFileNames(set.format),
  ].find((name) => name !== file.name && name.toLowerCase() === to.toLowerCase());
  if (taken)
    return [
      ['name-in-use', ['to'], say`The name ${to} is already in use, by ${taken}. Choose another.`],
    ];
  if (Object.hasOwn(set.format.types, to))
    return refusal(
      ['to'],
      say`${to} is the name of a type, and a class of that name would be taken to define it. Choose another.`,
    );

  const renamed = classWithJson(set, file, withValue(modelOf(file)?.json, CLASS_NAME_PATH, to));
  const findings = checkClass(renamed, withClasses(set, [renamed]), validate)
    .filter(({ pointer }) => pointer === toPointer(CLASS_NAME_PATH))
    .map((finding): RawFinding => [finding.rule, ['to'], finding]);
  const isSafe = isSnakeCase(to) && isWritable(set, renamed);
  return isSafe || findings.some(([rule]) => RULES[rule] === 'error')
    ? findings
    : refusal(['to'], say`${to} cannot be the name of a class's file. Write it in snake_case.`);
}

function renameFindings(
  set: SchemaSet,
  file: ClassFile,
  { name, to }: Refactoring,
  options: RefactoringOptions,
): RawFinding[] {
  const { format } = set;
  if (definesType(set, name))
    return refusal(
      [],
      say`${name} defines a type, whose name is in the meta-schema. Only a maintainer can rename both, starting in ${format.paths.metaSchema}.`,
    );
  if (
    [format.given?.rootClass, format.given?.valueClasses && format.valueClasses?.root].includes(
      name,
    )
  )
    return refusal(
      [],
      say`The config names ${name} under \`format\`, so only a maintainer can rename it.`,
    );
  const unreadable = [...set.classes.values()].filter(
    (other) => !modelOf(other) && other.text.includes(name),
  );
  if (unreadable.length > 0)
    return refusal(
      [],
      say`${listed(unreadable.map((other) => other.name))} may name ${name}, and cannot be read. That has to be fixed first.`,
    );
  const published = modelOf(options.original.classes.get(name));
  const model = modelOf(options.edited.classes.get(name));
  if (published && model && diffClasses(published, model, format).changes.length > 0)
    return refusal(
      [],
      say`This proposal also edits ${name}. Its history goes on only if a rename changes nothing else in it, so edit it in a proposal of its own.`,
    );

  const mentions = [...set.classes.values()]
    .filter(({ text }) => text.includes(`\`${name}\``))
    .map((other) => other.name);
  const note: RawFinding = [
    'class-still-named',
    [],
    say`The documentation of ${listed(mentions)} mentions ${name}, and stays as it is.`,
  ];
  return [...newNameFindings(set, file, to, options), ...(mentions.length > 0 ? [note] : [])];
}

function retireFindings(set: SchemaSet, { name, successors }: Refactoring): RawFinding[] {
  const { format } = set;
  if (!format.dispositions && !endingTier(format))
    return refusal(
      [],
      say`This set shows no way to retire a class: it has no dispositions, and no tier such as \`deprecated\`. Remove the class, or ask a maintainer.`,
    );
  const unrecorded: RawFinding = [
    'successors-unrecorded',
    ['successors'],
    say`This set has no file for successors, so only this proposal names ${listed(successors)}.`,
  ];
  const findings = successors.flatMap((successor) => {
    if (!set.classes.has(successor))
      return refusal(
        ['successors'],
        say`The successor ${successor} is not a class.${hint(adviceOn(set, successor))}`,
      );
    return successor === name || isRetiredAlready(set, successor)
      ? refusal(['successors'], say`The successor ${successor} would be retired itself.`)
      : [];
  });
  return successors.length > 0 && !keepsSuccessors(set) ? [...findings, unrecorded] : findings;
}

/** `set` has the proposal's other operations before this one. */
export function refactoringFindings(
  set: SchemaSet,
  refactoring: Refactoring,
  options: RefactoringOptions,
): RawFinding[] {
  const { name, action } = refactoring;
  const file = options.original.classes.has(name) ? set.classes.get(name) : undefined;
  if (!file)
    return refusal(
      [],
      say`The set has no class ${name} to ${words(action)}.${hint(adviceOn(options.original, name))}`,
    );
  if (action === 'remove')
    return definesType(set, name)
      ? [
          [
            'class-still-named',
            [],
            say`${name} stays a type of the meta-schema, with no class to define it. A maintainer has to take it out of ${set.format.paths.metaSchema}.`,
          ],
        ]
      : [];
  if (!modelOf(file))
    return refusal([], say`The file of ${name} cannot be read. That has to be fixed first.`);
  return action === 'rename'
    ? renameFindings(set, file, refactoring, options)
    : retireFindings(set, refactoring);
}

/** `after` has all of the proposal, so classes that go together do not hold each other back. `before` still has the class. */
export function leftBehindFindings(
  { before, after }: Sets,
  { name, action, to }: Refactoring,
): RawFinding[] {
  // The history knows a rename by the class's content alone.
  if (action === 'rename')
    return findClassRenames({ before, after }).get(name) === to
      ? []
      : refusal(
          [],
          say`Another class that this proposal renames or removes has the same content as ${name}, so its history could not follow. Rename it in a proposal of its own.`,
        );
  const file = before.classes.get(name);
  const users = usersOf(file && action === 'remove' ? withClasses(after, [file]) : after, name);
  const isLive = (user: string): boolean => action === 'remove' || !isRetiredAlready(after, user);
  const live = {
    ...users,
    classes: Object.fromEntries(
      Object.entries(users.classes).map(([use, names]) => [use, names.filter(isLive)]),
    ) as ClassUsers['classes'],
  };
  const uses = usePhrases(live);
  if (uses.length === 0) return [];
  return action === 'remove'
    ? [
        [
          'class-needed',
          [],
          say`${name} is still needed. ${joined(uses, ' ')} Change or remove those in this proposal, or retire it instead.`,
        ],
      ]
    : [
        [
          'class-still-named',
          [],
          say`No new document can be made of ${name}, which is still in use. ${joined(uses, ' ')}`,
        ],
      ];
}
