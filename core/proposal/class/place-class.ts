import { mergeClasses, type Conflict } from '../../changes/merge-classes.ts';
import { withClassNames } from '../../class/class-references.ts';
import { readClass } from '../../class/model.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import { parseClass, type ParsedClass } from '../../class/parse-class.ts';
import { placeAt } from '../../class/place.ts';
import { classPath } from '../../format/folders.ts';
import { describeBoth, describeValue } from '../../json/describe.ts';
import { parsedValue } from '../../json/parse.ts';
import type { JsonPath } from '../../json/path.ts';
import type { Json } from '../../json/value.ts';
import { hint, say, words, type Phrase } from '../../phrase.ts';
import { repeatedKeyFindings } from '../../rules/check-class.ts';
import type { RawFinding } from '../../rules/finding.ts';
import { isRetired, successorsOf } from '../../set/dispositions.ts';
import { isRetiredAlready } from '../../set/edit-set.ts';
import { currentName, modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { quoteAll } from '../../text/quote.ts';
import type { BaseTexts } from '../kind.ts';
import { chooseFolder, familyFindings, type FolderRequest } from './choose-folder.ts';
import { fileText } from './file-text.ts';
import { wholeOperation, type ClassOperation, type ClassPatch } from './operation.ts';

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
      baseTexts.has(base)
        ? say`This edits ${name}, which has been removed from the set since. Nothing of the proposal is lost: choose Revise on the submission's page to propose it as a new class.`
        : say`This edits ${name}, but the set has no such class. Propose it as a new class.`,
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

function followFinding(from: string, to: string): RawFinding {
  const message = say`${from} has been renamed to ${to}, and this proposal follows it.`;
  return ['class-changed-meanwhile', [], message];
}

/** The class with today's names for the classes that it names and that have been renamed. `added` are the proposal's new ones. */
function withNewNames(
  set: SchemaSet,
  json: Json,
  added: ReadonlySet<string>,
): { value: Json; findings: RawFinding[] } {
  const renames = new Map<string, string>();
  const value = withClassNames(json, (name) => {
    const newName = set.classes.has(name) || added.has(name) ? undefined : set.newNameOf?.(name);
    if (newName) renames.set(name, newName);
    return newName ?? name;
  });
  return { value, findings: [...renames].map(([from, to]) => followFinding(from, to)) };
}

/** An edit in a tier such as `deprecated` is an ordinary one, unless the class has come there since. */
function retirementFindings(set: SchemaSet, name: string, hasChanged: boolean): RawFinding[] {
  if (!(hasChanged ? isRetiredAlready(set, name) : isRetired(set, name))) return [];
  const successors = successorsOf(set, name);
  const advice = successors.length > 0 ? ` It is replaced by ${quoteAll(successors)}.` : '';
  return [
    [
      'class-changed-meanwhile',
      [],
      say`${name} is retired, so no new document will have this edit.${hint(advice)}`,
    ],
  ];
}

function unreadPatch({ name, base }: ClassPatch): PlacedClass {
  const message = say`The patch of ${name} does not apply to its base (${base}), or that is not in the git history. Redo the edit on the current class.`;
  const parsed: ParsedClass = {
    kind: 'unreadable',
    cause: 'format',
    message: 'The patch gives no class.',
    position: { line: 1, column: 1 },
  };
  return {
    file: { name: '', path: '', text: '', blobId: '', parsed },
    previous: undefined,
    merged: false,
    findings: [['base-unknown', [], message]],
  };
}

function unplacedClass(
  set: SchemaSet,
  proposed: ClassOperation,
  baseTexts: BaseTexts,
  added: ReadonlySet<string>,
): PlacedClass {
  const parsed = parseClass(proposed.text);
  if (parsed.kind === 'unreadable') {
    const file = { name: '', path: '', text: proposed.text, blobId: '', parsed };
    return { file, previous: undefined, merged: false, findings: [] };
  }

  const followed = withNewNames(set, parsed.value, added);
  const ownName = readClass(followed.value).name;
  const name = proposed.base ? currentName(set, ownName, proposed.base) : ownName;
  if (name !== ownName) followed.findings.push(followFinding(ownName, name));
  const previous = proposed.base === null ? undefined : set.classes.get(name);
  const { value, merged, findings } =
    proposed.base === null
      ? { value: parsed.value, merged: false, findings: [] as RawFinding[] }
      : ontoCurrent(parsed, proposed.base, previous, baseTexts);
  findings.push(...followed.findings, ...(previous ? retirementFindings(set, name, merged) : []));

  const text = fileText(set, withNewNames(set, value, added).value, previous);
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
  classes: readonly (ClassOperation | ClassPatch)[],
  baseTexts: BaseTexts,
): PlacedClass[] {
  const added = new Set(
    classes.flatMap((proposed) =>
      proposed.base === null && 'text' in proposed
        ? readClass(parsedValue(proposed.text) ?? {}).name
        : [],
    ),
  );
  const unplaced = classes.map((proposed) => {
    if ('text' in proposed) return unplacedClass(set, proposed, baseTexts, added);
    const current = set.classes.get(proposed.name);
    const whole = wholeOperation(
      proposed,
      current?.blobId === proposed.base ? new Map([[current.blobId, current.text]]) : baseTexts,
    );
    return whole ? unplacedClass(set, whole, baseTexts, added) : unreadPatch(proposed);
  });
  const requests = unplaced.map(({ file, previous }, index): FolderRequest | undefined => {
    const model = modelOf(file);
    return model && { model, isNew: !previous, family: classes[index]?.family };
  });
  const known = requests.filter((request) => request !== undefined);
  return unplaced.map((candidate, index) => {
    const request = requests[index];
    if (!request) return candidate;
    const path = classPath(set.format, chooseFolder(set, request, known), candidate.file.name);
    return {
      ...candidate,
      file: { ...candidate.file, path },
      findings: [...candidate.findings, ...familyFindings(set, request)],
    };
  });
}
