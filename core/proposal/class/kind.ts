import { parseClass } from '../../class/parse-class.ts';
import type { ClassChange } from '../../compare/compare-classes.ts';
import type { SetDiff } from '../../compare/compare-sets.ts';
import type { Sets } from '../../compare/reach.ts';
import { openFamilies } from '../../format/format.ts';
import { COMPACT, printJson } from '../../json/print.ts';
import { sentences } from '../../report/report.ts';
import { folderOfClass, modelOf, withClasses } from '../../set/schema-set.ts';
import { topicsWithClass } from '../../set/topics-file.ts';
import { topicsOfClass, type TopicPath } from '../../set/topics.ts';
import { quote } from '../../text/quote.ts';
import type { Kind } from '../kind.ts';
import { compareClassOperations } from './compare.ts';
import { describeClasses } from './describe.ts';
import { classFingerprint } from './fingerprint.ts';
import { classBlock, classInBlock, readClassFooter } from './issue-blocks.ts';
import { wholeOperation, type ClassOperation, type ClassPatch } from './operation.ts';
import { restOfClass } from './remainder.ts';
import { reviewClasses, type ClassReview } from './review-classes.ts';

type AnyOperation = ClassOperation | ClassPatch;

function nameOfClass(operation: AnyOperation): string | undefined {
  if ('patch' in operation) return operation.name;
  const parsed = parseClass(operation.text);
  return parsed.kind === 'parsed' ? parsed.model.name : undefined;
}

function textOf(operation: AnyOperation): string {
  if ('patch' in operation) return printJson([operation.name, operation.patch], COMPACT);
  const parsed = parseClass(operation.text);
  return parsed.kind === 'parsed'
    ? printJson(parsed.value, COMPACT)
    : operation.text.replace(/\r\n/g, '\n');
}

function contentOf(operation: AnyOperation): unknown {
  const { base, topic, family } = operation;
  return [
    textOf(operation),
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
function needsWriting({ before, after, changes, isRetirement }: ClassChange): boolean {
  return (
    changes.length > 0 ||
    (before?.path !== after?.path && !isRetirement) ||
    modelOf(before)?.version !== modelOf(after)?.version
  );
}

function operationsOf(diff: SetDiff, sets: Sets): ClassOperation[] {
  const { before, after } = sets;
  const changed = new Set(diff.classes.filter(needsWriting).map(({ name }) => name));
  return [...after.classes].flatMap(([name, file]) => {
    const [previous, topic] = [before.classes.get(name), newTopic(sets, name)];
    if (!changed.has(name) && !topic) return [];
    const isRetirement = diff.classes.some((change) => change.name === name && change.isRetirement);
    const isPlaced =
      openFamilies(after.format).length > 0 && previous?.path !== file.path && !isRetirement;
    const family = (isPlaced && folderOfClass(after, file)) || undefined;
    return { kind: 'class', text: file.text, base: previous?.blobId ?? null, topic, family };
  });
}

export const classKind: Kind<AnyOperation, ClassReview> = {
  name: 'class',
  plural: 'classes',
  most: Infinity,
  nameOf: nameOfClass,
  contentOf,
  fingerprintOf: (operation) =>
    'text' in operation ? classFingerprint(operation) : { apartFromName: '', pieces: new Set() },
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
    operations.flatMap((operation): AnyOperation[] => {
      const whole = merged.length > 0 ? wholeOperation(operation, texts) : undefined;
      return whole ? restOfClass(set, whole, merged, texts) : [operation];
    }),
  review: reviewClasses,

  describe: describeClasses,
  compare(format, earlier, later, texts) {
    const [from, to] = [wholeOperation(earlier, texts), wholeOperation(later, texts)];
    if (from && to) return compareClassOperations(format, from, to, texts);
    const isSame = JSON.stringify(contentOf(earlier)) === JSON.stringify(contentOf(later));
    return sentences(
      !isSame &&
        `The patch of ${quote(nameOfClass(later) ?? '')} is another. What it changes is not known without its base.`,
    );
  },
  pageOf: ({ classes }, name) =>
    classes.has(name) ? `class/${encodeURIComponent(name)}/` : undefined,
};
