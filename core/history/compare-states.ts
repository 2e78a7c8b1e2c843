import { diffClasses } from '../changes/diff-classes.ts';
import type { DocumentClass } from '../class/model.ts';
import { parseClass } from '../class/parse-class.ts';
import { DISPOSITION } from '../format/dispositions.ts';
import { folderOf, lastStep, type SourceFile } from '../format/file-tree.ts';
import { member, textAt } from '../json/value.ts';
import { dispositionRows } from '../set/dispositions.ts';
import { reachable } from '../set/reachable.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../set/schema-set.ts';
import type { TermChange } from '../terms/compare-terms.ts';
import type { ClassChange, Commit, SetChange } from './history.ts';

/** The files that may be classes, by name. */
export type Snapshot = ReadonlyMap<string, Pick<SourceFile, 'path' | 'blobId'>>;

export interface Step {
  commit: Commit;
  succession: SetChange['succession'];
  before: Snapshot;
  after: Snapshot;
  terms: TermChange[];
  /** The blob that says which classes are retired, before and after. */
  standing: [string | undefined, string | undefined];
}

export function changedNames({ before, after }: Step): string[] {
  const differs = (name: string): boolean =>
    before.get(name)?.blobId !== after.get(name)?.blobId ||
    before.get(name)?.path !== after.get(name)?.path;
  return [...new Set([...before.keys(), ...after.keys()])].filter(differs).sort();
}

/** Parses each content once, and only when it is needed. */
function fileReader(
  set: SchemaSet,
  texts: ReadonlyMap<string, string>,
): (snapshot: Snapshot, name: string) => ClassFile | undefined {
  const parsed = new Map(set.classFiles.map((file) => [file.text, file.parsed]));
  return (snapshot, name) => {
    const entry = snapshot.get(name);
    const text = entry && texts.get(entry.blobId);
    if (!entry || text === undefined) return undefined;
    return {
      ...entry,
      name,
      text,
      get parsed() {
        const result = parsed.get(text) ?? parseClass(text);
        parsed.set(text, result);
        return result;
      },
    };
  };
}

/** The classes that a step retires, by their rows or by their folder. */
function retirements(set: SchemaSet, texts: ReadonlyMap<string, string>): (step: Step) => string[] {
  const { retired, retiredFolder } = set.format.dispositions ?? {};
  const files = new Map(
    [...texts].map(([blobId, text]): [string, SourceFile] => [blobId, { path: '', blobId, text }]),
  );
  const isRetiredIn = (snapshot: Snapshot, blobId = '', name: string): boolean => {
    const file = files.get(blobId);
    const rows = dispositionRows({
      ...set,
      dispositions: file,
      index: set.dispositions ? undefined : file,
    });
    const stated = textAt(member(rows, name), DISPOSITION);
    return stated
      ? stated === retired
      : lastStep(folderOf(snapshot.get(name)?.path ?? '')) === retiredFolder;
  };
  return ({ before, after, standing }) =>
    retired === undefined
      ? []
      : [...after.keys()].filter(
          (name) =>
            before.has(name) &&
            isRetiredIn(after, standing[1], name) &&
            !isRetiredIn(before, standing[0], name),
        );
}

/** `steps` and the result are newest first. `texts` holds every file of theirs, by blob id. */
export function compareStates(
  set: SchemaSet,
  steps: readonly Step[],
  texts: ReadonlyMap<string, string>,
): SetChange[] {
  const fileIn = fileReader(set, texts);
  const retiredBy = retirements(set, texts);
  const changed = steps.map((step) => {
    const retired = retiredBy(step);
    return { step, retired, names: [...new Set([...changedNames(step), ...retired])].sort() };
  });
  const holdsClass = (file: ClassFile | undefined): boolean =>
    modelOf(file)?.json.document_class !== undefined;
  // A file that cannot be read counts, if it is a class at any other time.
  const classNames = new Set([
    ...set.classes.keys(),
    ...changed.flatMap(({ step, names }) =>
      names.filter((name) =>
        [step.before, step.after].some((side) => holdsClass(fileIn(side, name))),
      ),
    ),
  ]);
  const lastRead = new Map<string, DocumentClass | undefined>();

  const superclasses = new Map<string, string[]>();
  const remember = (snapshot: Snapshot, name: string): void => {
    const model = classNames.has(name) ? modelOf(fileIn(snapshot, name)) : undefined;
    if (model) superclasses.set(name, model.superclasses);
    else if (!snapshot.has(name)) superclasses.delete(name);
  };
  const first: Snapshot = steps.at(-1)?.before ?? new Map();
  for (const name of first.keys()) remember(first, name);

  function classChanges(step: Step, names: string[], retired: string[]): ClassChange[] {
    const subclasses = new Map<string, string[]>();
    for (const [name, parents] of superclasses)
      for (const parent of parents)
        if (subclasses.get(parent)?.push(name) === undefined) subclasses.set(parent, [name]);
    for (const name of names) remember(step.after, name);
    return names.map((name) => ({
      ...classChange(step, name),
      isRetirement: retired.includes(name),
      heirs: reachable(name, (at) => subclasses.get(at) ?? []).filter(
        (heir) => heir !== name && step.after.has(heir),
      ),
    }));
  }

  function classChange(step: Step, name: string): Omit<ClassChange, 'isRetirement' | 'heirs'> {
    const [before, after] = [fileIn(step.before, name), fileIn(step.after, name)];
    const compared = before && (modelOf(before) ?? lastRead.get(name));
    const model = modelOf(after);
    lastRead.set(name, model ?? compared);
    const isSame = before?.text === after?.text;
    const diff =
      compared && model && !isSame ? diffClasses(compared, model, set.format) : undefined;
    // What is gone, or cannot be read, breaks whatever relied on it.
    const bump = diff?.bump ?? (before && !model && !isSame ? 'major' : 'none');
    const classesBefore = (): Map<string, ClassFile> => {
      const files = [...step.before.keys()].flatMap(
        (other) => (classNames.has(other) && fileIn(step.before, other)) || [],
      );
      return new Map(files.map((file) => [file.name, file]));
    };
    return {
      name,
      commit: step.commit,
      before,
      after,
      compared,
      changes: diff?.changes ?? [],
      bump,
      classesBefore,
    };
  }

  return changed
    .toReversed()
    .map(({ step, names, retired }) => ({
      commit: step.commit,
      succession: step.succession,
      terms: step.terms,
      classes: classChanges(
        step,
        names.filter((name) => classNames.has(name)),
        retired,
      ),
    }))
    .filter(({ classes, terms }) => classes.length + terms.length > 0)
    .reverse();
}
