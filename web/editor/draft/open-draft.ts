import { splitClassList } from '../../../core/class/model.ts';
import { metaFileNames } from '../../../core/format/format.ts';
import { copyOfClass, newClass } from '../../../core/format/new-entry.ts';
import { withValue } from '../../../core/json/path.ts';
import { currentName, modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { didYouMean } from '../../../core/text/near-names.ts';
import { quote } from '../../../core/text/quote.ts';
import type { PageData } from '../../site/page-data.ts';
import { listDrafts, type StoredDraft } from './draft-storage.ts';
import { addedClass, baseModel, classesOf, editedClass, nameOf, type Draft } from './draft.ts';
import { fresh, type Opened } from './opened.ts';
import { draftRow } from './row-item.ts';

export type OpenResult = Opened | { kind: 'unknown-class'; name: string };

/** The refactoring that the address asks for, as in `new/?rename=a`. */
function linkedRefactoring(query: URLSearchParams): { action: string; name: string } | undefined {
  const action = ['rename', 'retire', 'remove'].find((key) => query.get(key));
  return action === undefined ? undefined : { action, name: query.get(action) ?? '' };
}

function fromLink(set: SchemaSet, query: URLSearchParams, notes: string[]): Opened {
  const refactoring = linkedRefactoring(query);
  if (refactoring) {
    const values = {
      action: refactoring.action,
      ...(refactoring.action === 'rename' && { to: '' }),
    };
    return fresh(
      {
        items: [draftRow({ kind: 'refactoring', name: refactoring.name, values, base: null })],
        rationale: '',
      },
      notes,
    );
  }
  const name = query.get('name') ?? '';
  const superclasses = query.getAll('superclass').flatMap((list) => splitClassList(list));
  const unknown = [...superclasses, ...query.getAll('copy')].filter(
    (named) => !set.classes.has(named),
  );
  const known = superclasses.filter((named) => set.classes.has(named));
  const original = modelOf(set.classes.get(query.get('copy') ?? ''));
  const start = original
    ? copyOfClass(set.format, original.json, name)
    : newClass(set.format, name);
  const references = known.map((superclass) => ({ class_name: superclass }));
  const value =
    known.length > 0 ? withValue(start, ['document_class', 'superclasses'], references) : start;
  return fresh({ items: [addedClass(value)], rationale: '' }, [
    ...notes,
    ...unknown.map(
      (named) =>
        `The link names ${quote(named)}, which is not a class.${didYouMean(named, set.classes.keys())}`,
    ),
  ]);
}

function editedName({ page }: PageData, query: URLSearchParams): string | undefined {
  return page.kind === 'edit' ? query.get('class') || undefined : undefined;
}

function findStored(data: PageData, query: URLSearchParams): StoredDraft | undefined {
  const [issue, name] = [query.get('issue'), editedName(data, query)];
  const isForThis = (draft: Draft): boolean =>
    issue === null
      ? classesOf(draft).some((item) => item.base && nameOf(item) === name)
      : draft.revised?.issue === Number(issue);
  const all = listDrafts(data.site);
  return (
    all.find(({ id }) => id === query.get('draft')) ??
    all.find((stored) => stored.kind === 'draft' && isForThis(stored.draft))
  );
}

/** The classes that opening this address reads. Undefined if it needs the whole set. */
export function classesToOpen(data: PageData, query: URLSearchParams): string[] | undefined {
  const stored = findStored(data, query);
  if (stored?.kind === 'draft')
    return classesOf(stored.draft).flatMap(({ base }) =>
      // A class whose old name has passed to another is known by its former file.
      base ? [baseModel(base).name, data.site.newNames?.[base.blobId] ?? []].flat() : [],
    );
  if (query.has('issue') || linkedRefactoring(query)) return undefined;
  return [
    editedName(data, query) ?? [],
    query.getAll('copy'),
    query.getAll('superclass').flatMap(splitClassList),
  ].flat();
}

/** The draft that an address of the editor stands for. Stored work always wins over the published class. */
export async function openDraft(
  data: PageData,
  set: SchemaSet,
  query: URLSearchParams,
): Promise<OpenResult> {
  const [id, issue, name] = [query.get('draft'), query.get('issue'), editedName(data, query)];
  const stored = findStored(data, query);
  if (stored?.kind === 'unreadable') throw new Error(stored.message);
  if (stored) {
    const notes =
      stored.id === id
        ? []
        : ['This is the draft that you left here. To start over, discard it under "Drafts".'];
    const active = classesOf(stored.draft).find((item) => nameOf(item) === name)?.root.id;
    return {
      kind: 'opened',
      view: { active },
      draft: stored.draft,
      slot: { id: stored.id, text: stored.text },
      notes,
    };
  }

  const notes =
    id === null
      ? []
      : ['The draft in this link is not in this browser. It may have been submitted or discarded.'];
  if (issue !== null) {
    const { draftFromSubmission } = await import('./from-submission.ts');
    return fresh(await draftFromSubmission(data, set, Number(issue)), notes);
  }
  if (data.page.kind === 'new-term')
    return (await import('./open-terms.ts')).openTerms(data, set, query, notes);
  if (name === undefined) return fromLink(set, query, notes);
  if (metaFileNames(set.format).includes(name))
    throw new Error(`${quote(name)} is a meta file, which cannot be edited here.`);
  const file = set.classes.get(currentName(set, name));
  if (!file) return { kind: 'unknown-class', name };
  if (file.parsed.kind === 'unreadable')
    throw new Error(
      `The file of ${quote(name)} has to be fixed on GitHub first. ${file.parsed.message}`,
    );
  return fresh({ items: [editedClass(file)], rationale: '' }, notes);
}
