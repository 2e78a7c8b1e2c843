import type { ClassDiff } from '../../changes/change.ts';
import type { DocumentClass } from '../../class/model.ts';
import { CLASS_NAME_PATH } from '../../class/names.ts';
import { compareSets } from '../../compare/compare-sets.ts';
import type { Reach } from '../../compare/record-change.ts';
import { shortPath } from '../../format/folders.ts';
import { say } from '../../phrase.ts';
import { unboundFieldFindings } from '../../rules/check-bindings.ts';
import { unreadableDispositionsFindings } from '../../rules/check-dispositions.ts';
import { unreadableIndexFindings } from '../../rules/check-index.ts';
import { checkDesign } from '../../rules/design/check-design.ts';
import { isError, toFindings, type Finding, type RawFinding } from '../../rules/finding.ts';
import { compareFormats, formatFindings } from '../../rules/format-changes.ts';
import { versionFindings } from '../../rules/versioning.ts';
import { referencesTo } from '../../set/references.ts';
import { folderOfClass, modelOf, withClasses, type SchemaSet } from '../../set/schema-set.ts';
import { topicsWithClass } from '../../set/topics-file.ts';
import { topicLabel, topicsOfClass, type TopicPath } from '../../set/topics.ts';
import type { Reviewed, ReviewOf, ReviewOptions } from '../kind.ts';
import { checkProposedClasses } from './check-proposed.ts';
import { fileChanges, isWritable } from './file-changes.ts';
import type { ClassOperation, ClassPatch } from './operation.ts';
import { placeClasses, type PlacedClass } from './place-class.ts';

export interface ClassReview extends PlacedClass, ClassDiff, Omit<Reviewed, 'bump'> {
  kind: 'class';
  /** Undefined when the JSON cannot be read. */
  model: DocumentClass | undefined;
  reach: Reach[];
  /** For a breaking change, the other classes whose dependencies point to this one. */
  referrers: string[];
  /** Set when the class is listed under a topic that did not list it before. */
  topic: TopicPath | undefined;
  /** The topic that it leaves for that one. */
  formerTopic: TopicPath | undefined;
  /** Its tier or family, and the one that an edit moves it from. */
  folder: { noun: string; name: string; from: string | undefined };
}

const UNCHANGED: Pick<ClassReview, 'bump' | 'changes' | 'reach'> = {
  bump: 'none',
  changes: [],
  reach: [],
};

function nameFindings(
  set: SchemaSet,
  placed: PlacedClass,
  earlier: readonly PlacedClass[],
): RawFinding[] {
  const { name } = placed.file;
  if (name === '') return [];
  if (earlier.some(({ file }) => file.name === name)) {
    return [['name-in-use', CLASS_NAME_PATH, say`The proposal holds ${name} twice. Keep one.`]];
  }
  // Ignore letter case, because on macOS and Windows the two would be one file.
  const sameName = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const holder = set.classFiles.find(
    (file) =>
      file !== placed.previous &&
      (file.path === placed.file.path || (!placed.previous && sameName(file.name))),
  );
  if (!holder) return [];
  const message = say`The name ${name} is already in use, by ${shortPath(set.format, holder.path)}. Choose another name, or edit that class instead.`;
  return [['name-in-use', CLASS_NAME_PATH, message]];
}

function editFindings(reviewed: ClassReview): RawFinding[] {
  const [before, after] = [modelOf(reviewed.previous), reviewed.model];
  if (!before || !after) return [];
  const findings = versionFindings(before.version, after.version, reviewed);
  // After a merge the version always moves, even when all the rest is there already.
  const isSame = reviewed.merged
    ? reviewed.changes.length === 0
    : reviewed.previous?.text === reviewed.file.text;
  if (
    isSame &&
    !reviewed.topic &&
    reviewed.folder.from === undefined &&
    reviewed.findings.length === 0
  ) {
    findings.push(['no-change', [], say`This edit changes nothing in ${after.name}.`]);
  }
  return findings;
}

function referrersOf(set: SchemaSet, name: string): string[] {
  const names = referencesTo(set, name).map(({ className }) => className);
  return [...new Set(names)].filter((other) => other !== name);
}

export function reviewClasses(
  set: SchemaSet,
  operations: readonly (ClassOperation | ClassPatch)[],
  { validate, baseTexts }: ReviewOptions,
): ReviewOf<ClassReview> {
  const placed = placeClasses(set, operations, baseTexts);
  const clashes = placed.map((entry, index) => nameFindings(set, entry, placed.slice(0, index)));
  // A class whose name is taken must not replace the existing class while the others are checked.
  const admitted = placed.filter(({ file }, index) => file.name && clashes[index]?.length === 0);
  const joined = withClasses(
    set,
    admitted.map(({ file }) => file),
  );

  const formats = compareFormats(set, joined);
  // With a loss, each of the many errors that follow from it would only hide it.
  const isLoss = formats.changes.some((entry) => entry.isLoss);
  const after = isLoss ? joined : { ...joined, format: formats.format };

  const compared = new Map(compareSets(set, after).classes.map((change) => [change.name, change]));

  let topicsText = set.topics?.text;
  const ownFindings: Finding[][] = [];
  const classes = placed.map((entry, index): ClassReview => {
    const findings = [...entry.findings, ...(clashes[index] ?? [])];
    const topic = operations[index]?.topic;
    const listed = topic && topicsText && topicsWithClass(topicsText, entry.file.name, topic);
    if (topic && !listed) {
      findings.push([
        'topic-unknown',
        [],
        say`There is no topic ${topicLabel(topic)}, so the class is not listed under it.`,
      ]);
    }
    const isMoved = entry.previous && entry.previous.path !== entry.file.path;
    const isRelisted = listed && listed !== topicsText;
    const isEdit = admitted.includes(entry) && modelOf(entry.previous) && modelOf(entry.file);
    const { bump, changes, reach } = (isEdit && compared.get(entry.file.name)) || UNCHANGED;
    const reviewed: ClassReview = {
      ...entry,
      bump,
      changes,
      reach,
      kind: 'class',
      name: entry.file.name,
      action: operations[index]?.base === null ? 'add' : 'update',
      model: modelOf(entry.file),
      referrers: bump === 'major' ? referrersOf(after, entry.file.name) : [],
      topic: isRelisted ? topic : undefined,
      formerTopic: isRelisted ? topicsOfClass(topicsText, entry.file.name)[0] : undefined,
      folder: {
        noun: set.format.folders.noun,
        name: folderOfClass(set, entry.file),
        from: isMoved ? folderOfClass(set, entry.previous) : undefined,
      },
    };
    topicsText = listed || topicsText;
    ownFindings.push(toFindings(entry.file, [...findings, ...editFindings(reviewed)]));
    return reviewed;
  });

  const checked = checkProposedClasses(
    { before: set, after },
    classes,
    formats.changes.flatMap(({ users }) => users),
    validate,
  );
  const all = [
    ...ownFindings.flat(),
    ...formatFindings(formats),
    ...checked.findings,
    ...unboundFieldFindings({ before: set, after }),
    ...admitted.flatMap(({ file, previous }) =>
      checkDesign(file, previous, { before: set, after }),
    ),
    // A proposal has to write to these two.
    ...(set.index ? unreadableIndexFindings(set) : []),
    ...unreadableDispositionsFindings(set),
  ];
  if (!all.some(isError)) {
    for (const { file } of placed.filter((entry) => !isWritable(set, entry.file))) {
      const message = say`${file.path} is not a valid path for a class file.`;
      all.push(...toFindings(file, [['file-outside-tiers', [], message]]));
    }
  }
  return {
    operations: classes,
    findings: all,
    oldFindings: checked.oldFindings,
    after: {
      ...after,
      topics:
        set.topics && topicsText !== undefined && topicsText !== set.topics.text
          ? { ...set.topics, text: topicsText, blobId: '' }
          : set.topics,
    },
    subjects: classes.map(({ kind, name, previous, file }) => ({
      kind,
      name,
      file,
      before: previous?.blobId ?? null,
    })),
    write: () => fileChanges(after, placed, topicsText),
  };
}
