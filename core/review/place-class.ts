import { mergeClasses, type Conflict } from '../changes/merge-classes.ts';
import { withOptionalKeysOf } from '../class/optional-keys.ts';
import { parseClass, type ParsedClass } from '../class/parse-class.ts';
import { describeBoth, describeValue } from '../class/place.ts';
import { FILE_LAYOUT, layoutOf, printFile, type Layout } from '../json/print.ts';
import { rewriteJson } from '../json/rewrite.ts';
import type { Json } from '../json/value.ts';
import { ROOT_CLASS } from '../class/names.ts';
import { repeatedKeyFaults } from '../rules/check-class.ts';
import type { Fault } from '../rules/finding.ts';
import { CLASS_NAME_PATH } from '../rules/naming.ts';
import { classPath, modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import { quote } from '../text/quote.ts';
import type { BaseTexts, ProposedClass } from './proposal.ts';

/** A proposed class as the file it would become. */
export interface PlacedClass {
  file: ClassFile;
  /** The file it replaces. */
  previous: ClassFile | undefined;
  /** The class has changed since the proposal's base, and both sets of changes are in `file`. */
  merged: boolean;
  faults: Fault[];
}

type Readable = Extract<ParsedClass, { kind: 'parsed' }>;

function conflictFault({ place, path, current, proposed }: Conflict): Fault {
  const says = (value: Json | undefined): string =>
    value === undefined ? 'removed' : describeValue(value);
  const [now, wanted] =
    current === undefined || proposed === undefined
      ? [says(current), says(proposed)]
      : describeBoth(current, proposed);
  const message = `${place} was also changed after this proposal began. It is now ${now}; in the proposal it is ${wanted}. Redo the edit on the current class.`;
  return ['merge-conflict', path, message];
}

function newFileLayout(set: SchemaSet): Layout {
  const sample = set.classes.get(ROOT_CLASS) ?? set.classFiles[0];
  const layout = sample && layoutOf(sample.text);
  return layout?.indent ? layout : FILE_LAYOUT;
}

export function fileText(set: SchemaSet, value: Json, previous: ClassFile | undefined): string {
  return previous?.parsed.kind === 'parsed'
    ? rewriteJson(previous.text, withOptionalKeysOf(previous.parsed.value, value))
    : printFile(value, newFileLayout(set));
}

function ontoCurrent(
  parsed: Readable,
  base: string,
  current: ClassFile | undefined,
  baseTexts: BaseTexts,
): { value: Json; merged: boolean; faults: Fault[] } {
  const name = quote(parsed.model.name);
  const asProposed = { value: parsed.value, merged: false };
  const refuse = (message: string): ReturnType<typeof ontoCurrent> => ({
    ...asProposed,
    faults: [['base-unknown', CLASS_NAME_PATH, message]],
  });
  if (!current)
    return refuse(`This edits ${name}, but the set has no such class. Propose it as a new class.`);
  if (current.blobId === base) return { ...asProposed, faults: [] };

  const old = parseClass(baseTexts.get(base) ?? '');
  const now = modelOf(current);
  if (old.kind === 'unreadable' || old.model.name !== parsed.model.name || !now) {
    return refuse(
      `${name} is not the file that this edit started from, and that base (${quote(base)}) is not a version of it in the git history. Redo the edit on the current class.`,
    );
  }
  const { value, conflicts } = mergeClasses({
    base: old.value,
    current: now.json,
    proposed: parsed.value,
  });
  return { value, merged: true, faults: conflicts.map(conflictFault) };
}

/** Writing the class out drops a repeated key, so it is looked for in what was submitted. */
function newRepeats(parsed: Readable, previous: ClassFile | undefined): Fault[] {
  const earlier = previous?.parsed.kind === 'parsed' ? repeatedKeyFaults(previous.parsed) : [];
  const known = new Set(earlier.map(([, , message]) => message));
  return repeatedKeyFaults(parsed).filter(([, , message]) => !known.has(message));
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

export function placeClass(
  set: SchemaSet,
  proposed: ProposedClass,
  baseTexts: BaseTexts,
): PlacedClass {
  const parsed = parseClass(proposed.text);
  if (parsed.kind === 'unreadable') {
    const file = { name: '', path: '', text: proposed.text, blobId: '', parsed };
    return { file, previous: undefined, merged: false, faults: [] };
  }

  const { name } = parsed.model;
  const previous = proposed.base === null ? undefined : set.classes.get(name);
  const { value, merged, faults } =
    proposed.base === null
      ? { value: parsed.value, merged: false, faults: [] }
      : ontoCurrent(parsed, proposed.base, previous, baseTexts);

  const text = fileText(set, value, previous);
  const written = parseWritten(text);
  const tier = (written.kind === 'parsed' ? written : parsed).model.tier;
  return {
    file: { name, path: classPath(tier, name), text, blobId: '', parsed: written },
    previous,
    merged,
    faults: [...newRepeats(parsed, previous), ...faults],
  };
}
