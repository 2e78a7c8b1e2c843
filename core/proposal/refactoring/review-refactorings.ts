import { applyBump, bumpBetween, VERSION_PATH } from '../../class/version.ts';
import type { Sets } from '../../compare/reach.ts';
import type { FileChange } from '../../format/file-tree.ts';
import { withValue } from '../../json/path.ts';
import { listed, say } from '../../phrase.ts';
import { unreadableDispositionsFindings } from '../../rules/check-dispositions.ts';
import { unreadableIndexFindings } from '../../rules/check-index.ts';
import { isError, toFindings, type Finding, type RawFinding } from '../../rules/finding.ts';
import { successorsOf } from '../../set/dispositions.ts';
import {
  classWithJson,
  isRetiredAlready,
  withoutClass,
  withRenamedClass,
  withRetiredClass,
} from '../../set/edit-set.ts';
import { indexWithRows } from '../../set/index-file.ts';
import { bindingFileOf } from '../../set/registry-files.ts';
import { modelOf, withClasses, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { dispositionsWith } from '../../set/write-dispositions.ts';
import { changeOf } from '../class/file-changes.ts';
import {
  changedFile,
  type Reviewed,
  type ReviewOf,
  type ReviewOptions,
  type Subject,
} from '../kind.ts';
import type { RowOperation } from '../row/operation.ts';
import { keepsSuccessors, leftBehindFindings, refactoringFindings } from './check-refactoring.ts';
import { readRefactoring, REFACTORING_ACTIONS, type Refactoring } from './operation.ts';
import { usersOf, type ClassUsers } from './users.ts';

export interface RefactoringReview extends Reviewed {
  kind: 'refactoring';
  /** Undefined for one that names no action. */
  refactoring: Refactoring | undefined;
  /** The class before. */
  previous: ClassFile | undefined;
  /** Where its file goes. Undefined if it is removed, or the refactoring has an error. */
  next: ClassFile | undefined;
  /** What names it, before. */
  users: ClassUsers;
  /** The other classes whose files a rename edits. */
  edited: string[];
}

/** From the published version, so that an edit's own bump or a second rename does not add another. */
function withMajorBumps(
  set: SchemaSet,
  names: readonly string[],
  publishedVersion: (name: string) => string | undefined,
): SchemaSet {
  const files = names.flatMap((name) => {
    const [file, published] = [set.classes.get(name), publishedVersion(name)];
    const model = modelOf(file);
    if (
      !file ||
      !model ||
      published === undefined ||
      bumpBetween(published, model.version) === 'major'
    )
      return [];
    return classWithJson(
      set,
      file,
      withValue(model.json, VERSION_PATH, applyBump(published, 'major')),
    );
  });
  return withClasses(set, files);
}

function refactored(
  set: SchemaSet,
  file: ClassFile,
  { name, action, to, successors }: Refactoring,
): SchemaSet {
  if (action === 'rename') return withRenamedClass(set, name, to);
  return action === 'retire' ? withRetiredClass(set, file, successors) : withoutClass(set, name);
}

/** The names under which the two sets have different files. */
function changedNames({ before, after }: Sets): string[] {
  const differs = (name: string): boolean => {
    const [old, now] = [before.classes.get(name), after.classes.get(name)];
    return old?.text !== now?.text || old?.path !== now?.path;
  };
  return [...new Set([...before.classes.keys(), ...after.classes.keys()])].filter(differs);
}

/** All files that differ from the published set's, since the earlier kinds have written some of the same. */
function writeSet(
  original: SchemaSet,
  earlier: SchemaSet,
  after: SchemaSet,
  reviewed: readonly RefactoringReview[],
): FileChange[] {
  const names = [
    ...new Set([...changedNames({ before: original, after }), ...reviewed.map(({ name }) => name)]),
  ];
  const kept = names.flatMap((name) => after.classes.get(name) ?? []);
  const gone = names
    .flatMap((name) => [original.classes.get(name), earlier.classes.get(name)])
    .flatMap((file) => (file && !kept.some(({ path }) => path === file.path) ? file.path : []));
  const renamed = reviewed.flatMap(({ refactoring }) => refactoring?.to || []);
  const { paths } = after.format;
  const [bindings, migrations] = [bindingFileOf(after), after.migrations];
  return [
    ...[...new Set(gone)]
      .filter((path) => original.classFiles.some((file) => file.path === path))
      .map((path) => ({ path, text: null })),
    ...kept.flatMap(({ path, text }) =>
      changeOf(
        path,
        original.classFiles.find((file) => file.path === path),
        text,
      ),
    ),
    ...changeOf(paths.index, original.index, indexWithRows(after, names, renamed)),
    ...changeOf(paths.topics, original.topics, after.topics?.text),
    ...changeOf(
      paths.dispositions,
      original.dispositions,
      dispositionsWith(
        after,
        kept.map(({ name }) => name),
      ),
    ),
    ...changeOf(bindings?.path, bindingFileOf(earlier), bindings?.text),
    ...changeOf(migrations?.path, original.migrations, migrations?.text),
  ];
}

/** They come after all other operations, so a class is removed once the proposal's edits have let go of it. */
export function reviewRefactorings(
  set: SchemaSet,
  operations: readonly RowOperation[],
  options: ReviewOptions,
): ReviewOf<RefactoringReview> {
  const { original } = options;
  const findings: Finding[] = [];
  const report = (name: string, raw: RawFinding[]): Finding[] => {
    const found = toFindings(
      { kind: 'refactoring', name, path: original.classes.get(name)?.path ?? '' },
      raw,
    );
    findings.push(...found);
    return found;
  };
  const formerNames = new Map<string, string>();
  let after = set;

  const reviewed = operations.map((operation, at): RefactoringReview => {
    const [{ name }, refactoring] = [operation, readRefactoring(operation)];
    const [previous, users] = [after.classes.get(name), usersOf(after, name)];
    const isDone =
      refactoring?.action === 'retire' &&
      previous !== undefined &&
      isRetiredAlready(original, name) &&
      (!keepsSuccessors(original) ||
        refactoring.successors.every((other) => successorsOf(original, name).includes(other)));
    const outcome = {
      kind: 'refactoring',
      name,
      refactoring,
      previous,
      users,
      next: undefined,
    } as const;
    if (isDone) return { ...outcome, edited: [], action: 'none' };

    const isRepeated = operations.slice(0, at).some((other) => other.name === name);
    const raw: RawFinding[] =
      refactoring && !isRepeated
        ? refactoringFindings(after, refactoring, { ...options, edited: set })
        : [
            [
              'refactoring',
              [],
              say`Say once what is to become of ${name}: one of ${listed(REFACTORING_ACTIONS)}.`,
            ],
          ];
    if (report(name, raw).some(isError) || !refactoring || !previous)
      return { ...outcome, edited: [], action: 'update', isBreaking: true };

    const before = after;
    after = refactored(before, previous, refactoring);
    const { action, to, keepsVersions } = refactoring;
    const touched =
      action === 'rename' ? changedNames({ before, after }).filter((other) => other !== name) : [];
    if (action === 'rename') formerNames.set(to, name);
    if (!keepsVersions)
      after = withMajorBumps(
        after,
        touched,
        (other) => modelOf(original.classes.get(formerNames.get(other) ?? other))?.version,
      );
    return {
      ...outcome,
      action: 'update',
      isBreaking: true,
      next: after.classes.get(to || name),
      edited: touched.filter((other) => other !== to),
    };
  });

  for (const { name, refactoring, action } of reviewed)
    if (
      refactoring &&
      action !== 'none' &&
      !findings.some((finding) => isError(finding) && finding.record.name === name)
    )
      report(name, leftBehindFindings({ before: set, after }, refactoring));
  findings.push(
    ...(set.index ? unreadableIndexFindings(set) : []),
    ...unreadableDispositionsFindings(set),
  );

  const done = reviewed.filter(({ action }) => action !== 'none');
  const subjects = [
    ...new Set([...changedNames({ before: set, after }), ...done.map(({ name }) => name)]),
  ].map((name): Subject => ({
    kind: 'class',
    name,
    before: original.classes.get(name)?.blobId ?? null,
    file: after.classes.get(name),
  }));
  return {
    operations: reviewed,
    findings,
    oldFindings: [],
    after,
    subjects: [
      ...subjects,
      ...changedFile('binding', bindingFileOf(set), bindingFileOf(after)).map((subject) => ({
        ...subject,
        before: bindingFileOf(original)?.blobId ?? null,
      })),
    ],
    write: () => (done.length > 0 ? writeSet(original, set, after, done) : []),
  };
}
