import { diffClasses } from '../changes/diff-classes.ts';
import type { DocumentClass } from '../class/model.ts';
import { parseClass } from '../class/parse-class.ts';
import type { SourceFile } from '../format/file-tree.ts';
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

/** `steps` and the result are newest first. `texts` holds every file of theirs, by blob id. */
export function compareStates(
  set: SchemaSet,
  steps: readonly Step[],
  texts: ReadonlyMap<string, string>,
): SetChange[] {
  const fileIn = fileReader(set, texts);
  const changed = steps.map((step) => ({ step, names: changedNames(step) }));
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

  function classChange(step: Step, name: string): ClassChange {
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
    .map(({ step, names }) => ({
      commit: step.commit,
      succession: step.succession,
      terms: step.terms,
      classes: names.filter((name) => classNames.has(name)).map((name) => classChange(step, name)),
    }))
    .filter(({ classes, terms }) => classes.length + terms.length > 0)
    .reverse();
}
