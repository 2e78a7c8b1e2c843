import { mergeClasses, type Conflict } from '../../changes/merge-classes.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import { parseClass, type ParsedClass } from '../../class/parse-class.ts';
import { placeAt } from '../../class/place.ts';
import { classPath } from '../../format/folders.ts';
import { describeBoth, describeValue } from '../../json/describe.ts';
import type { JsonPath } from '../../json/path.ts';
import type { Json } from '../../json/value.ts';
import { say, words, type Phrase } from '../../phrase.ts';
import { repeatedKeyFindings } from '../../rules/check-class.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import type { BaseTexts } from '../kind.ts';
import { chooseFolder, familyFindings, type FolderRequest } from './choose-folder.ts';
import { fileText } from './file-text.ts';
import type { ClassOperation } from './operation.ts';

/** A proposed class as the file it would become. */
export interface PlacedClass {
  file: ClassFile;
  /** The file it replaces. */
  previous: ClassFile | undefined;
  /** The class has changed since the proposal's base, and both sets of changes are in `file`. */
  merged: boolean;
  findings: RawFinding[];
}

type Readable = Extract<ParsedClass, { kind: 'parsed' }>;

function conflictFinding({ place, path, current, proposed }: Conflict): RawFinding {
  const says = (value: Json | undefined): string =>
    value === undefined ? 'removed' : describeValue(value);
  const [now, wanted] =
    current === undefined || proposed === undefined
      ? [says(current), says(proposed)]
      : describeBoth(current, proposed);
  const message = say`${words(place)} was also changed after this proposal began. It is now ${words(now)}; in the proposal it is ${words(wanted)}. Choose Revise on the submission's page, which asks which to keep.`;
  return ['merge-conflict', path, message];
}

function ontoCurrent(
  parsed: Readable,
  base: string,
  current: ClassFile | undefined,
  baseTexts: BaseTexts,
): { value: Json; merged: boolean; findings: RawFinding[] } {
  const { name } = parsed.model;
  const asProposed = { value: parsed.value, merged: false };
  const refuse = (message: Phrase): ReturnType<typeof ontoCurrent> => ({
    ...asProposed,
    findings: [['base-unknown', CLASS_NAME_PATH, message]],
  });
  if (!current)
    return refuse(
      say`This edits ${name}, but the set has no such class. Propose it as a new class.`,
    );
  if (current.blobId === base) return { ...asProposed, findings: [] };

  const old = parseClass(baseTexts.get(base) ?? '');
  const now = modelOf(current);
  if (old.kind === 'unreadable' || old.model.name !== parsed.model.name || !now) {
    return refuse(
      say`${name} is not the file that this edit started from, and that base (${base}) is not a version of it in the git history. Redo the edit on the current class.`,
    );
  }
  const { value, conflicts } = mergeClasses({
    base: old.value,
    current: now.json,
    proposed: parsed.value,
  });
  return { value, merged: true, findings: conflicts.map(conflictFinding) };
}

/** Writing the class out drops a repeated key, so it is looked for in what was submitted. */
function newRepeats(parsed: Readable, previous: ClassFile | undefined): RawFinding[] {
  const placeKey = ({ value }: Readable, path: JsonPath): string =>
    JSON.stringify(placeAt(value, path));
  const old = previous?.parsed;
  const known = old?.kind === 'parsed' ? old.repeatedKeys.map((path) => placeKey(old, path)) : [];
  return repeatedKeyFindings(parsed).filter(([, path]) => !known.includes(placeKey(parsed, path)));
}

/** Compact JSON can be within the limit while the file that it becomes is not. */
function parseWritten(text: string): ParsedClass {
  const parsed = parseClass(text);
  if (parsed.kind === 'parsed') return parsed;
  return {
    ...parsed,
    message: `${parsed.message} It is measured as the indented file that it would become.`,
  };
}

function unplacedClass(
  set: SchemaSet,
  proposed: ClassOperation,
  baseTexts: BaseTexts,
): PlacedClass {
  const parsed = parseClass(proposed.text);
  if (parsed.kind === 'unreadable') {
    const file = { name: '', path: '', text: proposed.text, blobId: '', parsed };
    return { file, previous: undefined, merged: false, findings: [] };
  }

  const { name } = parsed.model;
  const previous = proposed.base === null ? undefined : set.classes.get(name);
  const { value, merged, findings } =
    proposed.base === null
      ? { value: parsed.value, merged: false, findings: [] }
      : ontoCurrent(parsed, proposed.base, previous, baseTexts);

  const text = fileText(set, value, previous);
  return {
    file: { name, path: `${name}.json`, text, blobId: '', parsed: parseWritten(text) },
    previous,
    merged,
    findings: [...newRepeats(parsed, previous), ...findings],
  };
}

/** Classes are placed together, because a new class joins its superclass, which may be new too. */
export function placeClasses(
  set: SchemaSet,
  classes: readonly ClassOperation[],
  baseTexts: BaseTexts,
): PlacedClass[] {
  const unplaced = classes.map((proposed) => unplacedClass(set, proposed, baseTexts));
  const requests = unplaced.map(({ file, previous }, index): FolderRequest | undefined => {
    const model = modelOf(file);
    return model && { model, isNew: !previous, family: classes[index]?.family };
  });
  const known = requests.filter((request) => request !== undefined);
  return unplaced.map((one, index) => {
    const request = requests[index];
    if (!request) return one;
    const path = classPath(set.format, chooseFolder(set, request, known), one.file.name);
    return {
      ...one,
      file: { ...one.file, path },
      findings: [...one.findings, ...familyFindings(set, request)],
    };
  });
}
