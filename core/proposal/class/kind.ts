import { parseClass } from '../../class/parse-class.ts';
import { openFamilies } from '../../format/format.ts';
import { COMPACT, printJson } from '../../json/print.ts';
import { folderOfClass, modelOf, withClasses, type SchemaSet } from '../../set/schema-set.ts';
import { topicLabel, topicsOfClass } from '../../set/topics.ts';
import type { BaseTexts, Kind } from '../kind.ts';
import {
  classHeadline,
  classReport,
  classSummary,
  classTitle,
  compareClasses,
  describeClassMerge,
} from './describe.ts';
import { classBlock, classInBlock, readClassFooter } from './issue-blocks.ts';
import type { ClassOperation } from './operation.ts';
import { restOfClass } from './remainder.ts';
import { reviewClasses, type ClassReview } from './review-classes.ts';

function nameOfClass({ text }: ClassOperation): string | undefined {
  const parsed = parseClass(text);
  return parsed.kind === 'parsed' ? parsed.model.name : undefined;
}

function contentOf({ text, base, topic, family }: ClassOperation): unknown {
  const parsed = parseClass(text);
  return [
    parsed.kind === 'parsed' ? printJson(parsed.value, COMPACT) : text.replace(/\r\n/g, '\n'),
    base,
    topic ?? null,
    // The family comes last and only if chosen, so that digests from before it existed still hold.
    ...(family === undefined ? [] : [family]),
  ];
}

function recoverClass(
  before: SchemaSet,
  after: SchemaSet,
  name: string,
): ClassOperation | undefined {
  const [previous, file] = [before.classes.get(name), after.classes.get(name)];
  if (!file) return undefined;
  const earlier = topicsOfClass(before.topics?.text, name).map(topicLabel);
  const topic = topicsOfClass(after.topics?.text, name).find(
    (names) => !earlier.includes(topicLabel(names)),
  );
  const isPlaced = openFamilies(after.format).length > 0 && previous?.path !== file.path;
  const family = isPlaced ? folderOfClass(after, file) : undefined;
  return { kind: 'class', text: file.text, base: previous?.blobId ?? null, topic, family };
}

function undoClass(set: SchemaSet, operation: ClassOperation, texts: BaseTexts): SchemaSet {
  const [now, { base }] = [set.classes.get(nameOfClass(operation) ?? ''), operation];
  if (!now || !modelOf(now)) return set;
  if (base === null) return withClasses(set, [], [now.name]);
  const text = texts.get(base);
  return text ? withClasses(set, [{ ...now, text, blobId: base, parsed: parseClass(text) }]) : set;
}

export const classKind: Kind<ClassOperation, ClassReview> = {
  name: 'class',
  plural: 'classes',
  most: Infinity,
  nameOf: nameOfClass,
  contentOf,
  blobsOf: ({ base }) => (base === null ? [] : [base]),

  writeBlocks: (operations, layout) => operations.map((one) => classBlock(one, layout)),
  readFooter: readClassFooter,
  nameInBlock: classInBlock,

  review: reviewClasses,
  title: classTitle,
  headline: classHeadline,
  summary: (reviewed) => reviewed.map(classSummary),
  describe: (after, reviewed) =>
    reviewed.map((one) => ({
      title: one.name || 'Unnamed class',
      operations: [one],
      report: classReport(after, one),
    })),
  compare: compareClasses,

  filesIn: ({ classes }) => classes,
  recover(before, after, names) {
    const operations = names.map((name) => recoverClass(before, after, name));
    return operations.every((one) => one !== undefined) ? operations : undefined;
  },
  remainder: (set, operations, merged, texts) =>
    operations.flatMap((one) => restOfClass(set, one, merged, texts)),
  describeMerge: describeClassMerge,
  replay: (merged, texts) =>
    [...new Map(merged.map(({ name, after }) => [name, texts.get(after)]))].flatMap(
      ([name, text]) =>
        text
          ? { kind: 'class', text, base: merged.find((one) => one.name === name)?.before ?? null }
          : [],
    ),
  undo: (set, operations, texts) =>
    operations.reduce((later, one) => undoClass(later, one, texts), set),
  pageOf: ({ classes }, name) =>
    classes.has(name) ? `class/${encodeURIComponent(name)}/` : undefined,
};
