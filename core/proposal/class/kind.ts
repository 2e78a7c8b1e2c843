import { parseClass } from '../../class/parse-class.ts';
import type { ClassChange } from '../../compare/compare-classes.ts';
import type { SetDiff } from '../../compare/compare-sets.ts';
import type { Sets } from '../../compare/reach.ts';
import { openFamilies } from '../../format/format.ts';
import { COMPACT, printJson } from '../../json/print.ts';
import { folderOfClass, modelOf, withClasses } from '../../set/schema-set.ts';
import { topicsWithClass } from '../../set/topics-file.ts';
import { topicsOfClass, type TopicPath } from '../../set/topics.ts';
import type { Kind } from '../kind.ts';
import { compareClassOperations } from './compare.ts';
import { describeClasses } from './describe.ts';
import { classFingerprint } from './fingerprint.ts';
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

/** A topic of `before` under which only `after` lists the class. No operation makes a topic. */
function newTopic({ before, after }: Sets, name: string): TopicPath | undefined {
  const text = before.topics?.text;
  if (text === undefined || text === after.topics?.text) return undefined;
  return topicsOfClass(after.topics?.text, name).find(
    (topic) => (topicsWithClass(text, name, topic) ?? text) !== text,
  );
}

/** A file whose layout alone has changed needs no operation, since we write in the set's own. */
function needsWriting({ before, after, changes }: ClassChange): boolean {
  return (
    changes.length > 0 ||
    before?.path !== after?.path ||
    modelOf(before)?.version !== modelOf(after)?.version
  );
}

function operationsOf(diff: SetDiff, sets: Sets): ClassOperation[] {
  const { before, after } = sets;
  const changed = new Set(diff.classes.filter(needsWriting).map(({ name }) => name));
  return [...after.classes].flatMap(([name, file]) => {
    const [previous, topic] = [before.classes.get(name), newTopic(sets, name)];
    if (!changed.has(name) && !topic) return [];
    const isPlaced = openFamilies(after.format).length > 0 && previous?.path !== file.path;
    const family = (isPlaced && folderOfClass(after, file)) || undefined;
    return { kind: 'class', text: file.text, base: previous?.blobId ?? null, topic, family };
  });
}

export const classKind: Kind<ClassOperation, ClassReview> = {
  name: 'class',
  plural: 'classes',
  most: Infinity,
  nameOf: nameOfClass,
  contentOf,
  fingerprintOf: classFingerprint,
  block: {
    write: (operations, layout) => operations.map((operation) => classBlock(operation, layout)),
    readFooter: readClassFooter,
    nameIn: classInBlock,
  },

  filesIn: ({ classes }) => classes,
  withFile(set, name, file) {
    if (!file) return withClasses(set, [], [name]);
    const path = set.classes.get(name)?.path ?? `${name}.json`;
    return withClasses(set, [{ ...file, name, path, parsed: parseClass(file.text) }]);
  },
  operationsOf,
  remainder: (set, operations, merged, texts) =>
    operations.flatMap((operation) => restOfClass(set, operation, merged, texts)),
  review: reviewClasses,

  describe: describeClasses,
  compare: compareClassOperations,
  pageOf: ({ classes }, name) =>
    classes.has(name) ? `class/${encodeURIComponent(name)}/` : undefined,
};
