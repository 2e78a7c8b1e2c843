import type { DocumentClass } from '../../class/model.ts';
import { declaredFolder } from '../../format/folders.ts';
import { openFamilies } from '../../format/format.ts';
import { hint, say, words, type Phrase } from '../../phrase.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { isRetired } from '../../set/dispositions.ts';
import { folderOfClass, type SchemaSet } from '../../set/schema-set.ts';
import { didYouMean } from '../../text/near-names.ts';
import { quoteAll } from '../../text/quote.ts';

/** What decides the folder of a proposed class. */
export interface FolderRequest {
  model: DocumentClass;
  isNew: boolean;
  family: string | undefined;
}

/** Why the class cannot have the family that the proposal names. */
export function familyFindings(
  set: SchemaSet,
  { model, isNew, family }: FolderRequest,
): RawFinding[] {
  const { folders, dispositions } = set.format;
  const open = openFamilies(set.format);
  const isThere = !isNew && family === folderOfClass(set, set.classes.get(model.name));
  if (family === undefined || isThere) return [];
  const refusal = (message: Phrase): RawFinding[] => [['family-unknown', [], message]];
  if (open.length === 0) {
    const reason = folders.follows
      ? say`here ${folders.follows} decides the folder`
      : say`this set has none`;
    return refusal(say`The proposal names the family ${family}, but ${reason}.`);
  }
  if (family === dispositions?.retiredFolder)
    return refusal(say`${family} holds the retired classes. Propose to retire the class instead.`);
  if (!isNew && isRetired(set, model.name))
    return refusal(say`Only a maintainer can bring a retired class back.`);
  if (open.includes(family)) return [];
  const advice = didYouMean(family, open) || ` Choose from ${quoteAll(open)}.`;
  return refusal(say`There is no ${words(folders.noun)} ${family}.${hint(advice)}`);
}

/** The folder that the class's header names, or else one that the default branch knows. */
export function chooseFolder(
  set: SchemaSet,
  request: FolderRequest,
  others: readonly FolderRequest[],
): string {
  const { model, isNew, family } = request;
  const declared = declaredFolder(set.format, model.json);
  if (declared !== undefined) return declared;
  if (family !== undefined && familyFindings(set, request).length === 0) return family;
  if (!isNew && set.classes.has(model.name)) return folderOfClass(set, set.classes.get(model.name));

  const [superclass = ''] = model.superclasses;
  const rest = others.filter((other) => other.model.name !== model.name);
  const proposed = rest.find((other) => other.model.name === superclass);
  const inherited = proposed
    ? chooseFolder(set, proposed, rest)
    : folderOfClass(set, set.classes.get(superclass));
  const open = openFamilies(set.format);
  return open.includes(inherited) ? inherited : (open[0] ?? '');
}
