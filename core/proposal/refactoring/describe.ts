import { shortPath } from '../../format/folders.ts';
import { sentences, type Report } from '../../report/report.ts';
import { endingTier } from '../../set/edit-set.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { quote, quoteAll } from '../../text/quote.ts';
import { capitalise, count } from '../../text/wording.ts';
import type { Description } from '../kind.ts';
import type { Refactoring } from './operation.ts';
import type { RefactoringReview } from './review-refactorings.ts';

const BREAKS: Record<Refactoring['action'], string> = {
  rename: 'stored documents have the old name, and have to be migrated',
  retire: 'code that makes documents of it has to change',
  remove: 'its stored documents become invalid',
};

/** Such as "rename `a` to `b`". `name` writes a class's name. */
function phraseOf(
  { name: own, refactoring }: RefactoringReview,
  ending: string,
  name: (text: string) => string,
): string {
  const { action = 'change', to = '' } = refactoring ?? {};
  return `${action}${ending} ${name(own)}${to && ` to ${name(to)}`}`;
}

function summaryOf(reviewed: RefactoringReview): string {
  const { refactoring, action } = reviewed;
  if (!refactoring) return `It is not said what becomes of ${quote(reviewed.name)}.`;
  const successors =
    refactoring.successors.length > 0 ? `, in favour of ${quoteAll(refactoring.successors)}` : '';
  const what = `${phraseOf(reviewed, 's', quote)}${successors}`;
  return action === 'none'
    ? `${capitalise(what)}. The set has it as retired already.`
    : `Breaking: this ${what}, so ${BREAKS[refactoring.action]}.`;
}

function placeSentences(
  { format }: SchemaSet,
  { refactoring, previous, next }: RefactoringReview,
): (string | false)[] {
  if (!refactoring || !previous) return [];
  const { action, keepsVersions } = refactoring;
  const path = (file: ClassFile): string => quote(shortPath(format, file.path));
  const rows = ['index row', format.paths.topics && 'topic', format.dispositions && 'disposition']
    .filter(Boolean)
    .join(', ');
  if (action === 'remove') return [`The file ${path(previous)} is deleted, with its ${rows}.`];
  if (!next) return [];
  const moves = previous.path !== next.path && `The file ${path(previous)} becomes ${path(next)}.`;
  if (action === 'rename')
    return [
      `${moves} Its ${rows} and history follow.`,
      keepsVersions
        ? 'The rename raises no version.'
        : `Its version becomes ${quote(modelOf(next)?.version ?? '')}, and each class that names it gets a major bump too.`,
    ];
  return [
    moves,
    format.dispositions
      ? `Its disposition becomes ${quote(format.dispositions.retired)}.`
      : `Its ${quote(format.folders.follows ?? '')} becomes ${quote(endingTier(format) ?? '')}.`,
  ];
}

function reportOf(after: SchemaSet, reviewed: RefactoringReview): Report {
  const { refactoring, users, next } = reviewed;
  const related = (verb: string, names: string[]): Report =>
    names.length > 0 ? [{ kind: 'classes', verb, names }] : [];
  const isRename = refactoring?.action === 'rename' && next !== undefined;
  return [
    ...sentences(summaryOf(reviewed), placeSentences(after, reviewed).filter(Boolean).join(' ')),
    ...(isRename
      ? [
          ...related('Named as a superclass', users.classes.superclass),
          ...related('Named in a dependency', users.classes.dependency),
          ...related('Named as the value kind', users.classes['value kind']),
          ...sentences(
            users.bindings.length > 0 &&
              `The binding of ${quoteAll(users.bindings)} gets the new name.`,
            users.predecessors.length > 0 &&
              `It stays the successor of ${quoteAll(users.predecessors)}.`,
          ),
        ]
      : []),
  ];
}

export function describeRefactorings(
  reviewed: readonly RefactoringReview[],
): Description<RefactoringReview> {
  return {
    title(room) {
      // A title needs a review without errors, so these are the names of classes, which GitHub does not act on.
      const title = capitalise(reviewed.map((own) => phraseOf(own, '', (name) => name)).join(', '));
      return title.length <= room
        ? title
        : `Restructure ${count(reviewed.length, 'class', 'classes')}`;
    },
    headline: reviewed.map((own) => phraseOf(own, 's', quote)),
    summary: reviewed.map(summaryOf),
    sections: (after) =>
      reviewed.map((own) => ({
        title: capitalise(phraseOf(own, '', (name) => name)),
        operations: [own],
        report: reportOf(after, own),
      })),
  };
}
