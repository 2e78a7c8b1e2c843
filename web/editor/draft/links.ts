/**
 * @file A reference follows the class, field or term that it means. It is linked to that entry's id when
 * it is written, and from then on its text is derived. So a name that passes through another name,
 * or through nothing, while it is typed neither captures a reference nor loses one.
 */
import { valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { member, textAt } from '../../../core/json/value.ts';
import { classesOf, type Item } from './draft.ts';
import { mapEntries } from './entry-tree.ts';
import { entryName, listOf, type Entry, type Link } from './entry.ts';
import { termsOf } from './term-item.ts';

/** The text in which an entry names others. */
export interface Reference {
  path: JsonPath;
  /** Separates the names, where there can be several. */
  separator?: string;
  /** Where the entry repeats the id of the term that it names. */
  idPath?: JsonPath;
  /** What a name can mean, given what the name before it means. */
  candidates: (previous: Entry | undefined) => readonly Entry[];
}

const FIELDS = ['fields'];

/** `classes` are the draft's new ones, since the name of any other is fixed. `terms` are its terms. */
export function referenceOf(
  entry: Entry,
  path: JsonPath,
  root: Entry,
  classes: readonly Entry[],
  terms: readonly Entry[] = [],
): Reference | undefined {
  if (path[0] === 'fields' && path.at(-2) === 'fields')
    return { path: ['discriminator'], candidates: () => listOf(entry, FIELDS) };
  switch (path.filter((step) => typeof step === 'string').join('.')) {
    case '':
      return { path: ['document_class', 'value_kind', 'root'], candidates: () => classes };
    case 'document_class.superclasses':
      return { path: ['class_name'], candidates: () => classes.filter(({ id }) => id !== root.id) };
    case 'depends_on':
      return { path: ['must_refer_to_document_class'], separator: ',', candidates: () => classes };
    case 'canonical':
      return { path: ['unit', 'name'], idPath: ['unit', 'node'], candidates: () => terms };
    case 'rules.fields':
      return {
        path: [],
        separator: '.',
        candidates: (previous) => (previous ? listOf(previous, FIELDS) : []),
      };
    default:
      return undefined;
  }
}

export function namesIn(entry: Entry, { path, separator }: Reference): string[] {
  const text = valueAt(entry.json, path);
  if (typeof text !== 'string') return [];
  return separator ? text.split(separator) : [text];
}

/** A binding names its variable and what it admits. A term that has an id there is a registered one. */
function bindingReference(
  { json }: Entry,
  path: JsonPath,
  terms: readonly Entry[],
): Reference | undefined {
  const namesTerm = path.length === 0 || member(json, 'node') === '';
  return namesTerm ? { path: ['name'], candidates: () => terms } : undefined;
}

function withLinkedId(entry: Entry, { idPath, candidates }: Reference): Entry {
  const term = idPath && candidates(undefined).find(({ id }) => id === entry.links?.[0]?.target);
  const node = textAt(term?.json, 'node');
  return term && valueAt(entry.json, idPath) !== node
    ? { ...entry, json: withValue(entry.json, idPath, node) }
    : entry;
}

function followed(entry: Entry, reference: Reference, root: Entry): Entry {
  const { path, separator, candidates } = reference;
  const written = namesIn(entry, reference);
  if (written.length === 0) return entry.links ? { ...entry, links: undefined } : entry;
  const nameOf = ({ json }: Entry): string =>
    (separator ? entryName(json).replaceAll(separator, ' ') : entryName(json)).trim();
  const unused = [...(entry.links ?? [])];
  let target: Entry | undefined = root;
  const links = written.map((text): Link => {
    const [name, options] = [text.trim(), candidates(target)];
    const at = unused.findIndex((link) => link.name === name);
    const [known] = at < 0 ? [] : unused.splice(at, 1);
    const named = options.find((option) => name !== '' && nameOf(option) === name);
    const meansNone = known !== undefined && known.target === undefined;
    target = meansNone ? undefined : (options.find(({ id }) => id === known?.target) ?? named);
    return target ? { name: nameOf(target), target: target.id } : { name };
  });
  if (JSON.stringify(links) === JSON.stringify(entry.links)) return entry;
  const texts = links.map(({ name }, at) => (written[at]?.trim() === name ? written[at] : name));
  const text = texts.join(separator);
  const json = text === written.join(separator) ? entry.json : withValue(entry.json, path, text);
  return { ...entry, json, links };
}

/** Links the references that are new, and gives each linked one its target's present name. */
export function followLinks(items: readonly Item[]): readonly Item[] {
  const classes = classesOf({ items }).flatMap(({ base, root }) => (base ? [] : root));
  const terms = items.flatMap((item) => (item.kind === 'term' ? termsOf(item) : []));
  const linked = items.map((item) => {
    if (item.kind !== 'class' && item.kind !== 'binding') return item;
    const root = mapEntries(item.root, (entry, path) => {
      const reference =
        item.kind === 'class'
          ? referenceOf(entry, path, item.root, classes, terms)
          : bindingReference(entry, path, terms);
      return reference ? withLinkedId(followed(entry, reference, item.root), reference) : entry;
    });
    return root === item.root ? item : { ...item, root };
  });
  return linked.some((item, at) => item !== items[at]) ? linked : items;
}

/** Someone who edits a class as JSON writes its inner references too, so no link may rewrite them. */
export function withoutInnerLinks(root: Entry): Entry {
  return mapEntries(root, (entry, [list]) => {
    const namesFields = list === 'fields' || list === 'rules';
    return entry.links
      ? { ...entry, links: entry.links.filter(({ target }) => !namesFields && target !== root.id) }
      : entry;
  });
}
