import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import { isKeyOfField } from '../../../core/class/place.ts';
import { valueAt, withValue, type JsonPath } from '../../../core/json/path.ts';
import { listAt, member, textAt, type Json } from '../../../core/json/value.ts';
import { classesOf, nameOf, type DraftClass, type Part } from './draft.ts';
import { memoAt, withMemo } from './memos.ts';

/**
 * @file References follow the class or field that they mean, whatever its name is just then. A name
 * that is empty, or that means something else too, does not tell, so memos do for that long: the
 * named thing gets an `#id`, and a reference says `=id` if it means it, or `!id` if it does not.
 */

/** Where a name is written. */
interface Place {
  part: number;
  path: JsonPath;
}

interface Reference extends Place {
  /** Its position, where one text lists several. */
  item?: number;
  name: string;
  /** The text at its place, with another name for it. */
  rewrite: (text: string, name: string) => string;
}

interface Renaming {
  from: string;
  to: string;
  references: Reference[];
  /** Something else in the draft has the new name. */
  isTaken: boolean;
}

function textOf(value: Json, path: JsonPath): string | undefined {
  const text = valueAt(value, path);
  return typeof text === 'string' ? text : undefined;
}

function classReferences(value: Json, part: number, isOwn: boolean): Reference[] {
  const superclasses = listAt(member(value, 'document_class'), 'superclasses');
  const whole = [
    ['document_class', 'value_kind', 'root'],
    // No class is its own superclass.
    ...(isOwn ? [] : superclasses).map((_, at) => [
      'document_class',
      'superclasses',
      at,
      'class_name',
    ]),
  ].flatMap((path): Reference[] => {
    const name = textOf(value, path);
    return name === undefined ? [] : [{ part, path, name, rewrite: (_, next) => next }];
  });
  const listed = listAt(value, 'depends_on').flatMap((_, at) => {
    const path = ['depends_on', at, 'must_refer_to_document_class'];
    return (textOf(value, path)?.split(',') ?? []).map((name, item): Reference => ({
      part,
      path,
      item,
      name: name.trim(),
      rewrite: (text, next) => text.split(',').with(item, next).join(','),
    }));
  });
  return [...whole, ...listed];
}

function classRenaming(parts: readonly Part[], active: number, before: DraftClass): Renaming {
  // As a list of classes can hold it.
  const listable = (one: Part | undefined): string =>
    one?.kind === 'class' ? nameOf(one).replaceAll(',', ' ').trim() : '';
  const to = listable(parts[active]);
  return {
    from: listable(before),
    to,
    references: parts.flatMap((one, at) =>
      one.kind === 'class' ? classReferences(one.value, at, at === active) : [],
    ),
    isTaken: parts.some((one, at) => at !== active && listable(one) === to),
  };
}

/** The references are those to the field's siblings too: in rules, and in the discriminator. */
function fieldRenaming(value: Json, { part, path }: Place, before: DraftClass): Renaming {
  const step = (whole: Json, at: JsonPath): string =>
    (textOf(whole, at) ?? '').replaceAll('.', ' ');
  const parent = path.slice(0, -3);
  const outer = parent.flatMap((_, at) =>
    at % 2 ? step(value, [...path.slice(0, at + 1), 'name']) : [],
  );
  const inRules = listAt(value, 'rules').flatMap((rule, at) =>
    listAt(rule, 'fields').flatMap((text, index): Reference[] => {
      const steps = typeof text === 'string' ? text.split('.') : [];
      const name = steps[outer.length];
      if (name === undefined || outer.some((one, depth) => one !== steps[depth])) return [];
      const rewrite = (_: string, next: string): string => steps.with(outer.length, next).join('.');
      return [{ part, path: ['rules', at, 'fields', index], item: outer.length, name, rewrite }];
    }),
  );
  const tag = [...parent, 'discriminator'];
  const [name, to] = [textOf(value, tag), step(value, path)];
  return {
    from: step(before.value, path),
    to,
    references:
      name === undefined
        ? inRules
        : [...inRules, { part, path: tag, name, rewrite: (_, next) => next }],
    isTaken:
      listAt(valueAt(value, parent), 'fields').filter((one) => textAt(one, 'name') === to).length >
      1,
  };
}

function unusedId(parts: readonly Part[]): string {
  const used = classesOf({ parts }).flatMap(({ memos = {} }) =>
    Object.entries(memos).flatMap(
      ([at, text]) => (/#(id|ref\d+)$/.test(at) && text.match(/\d+/g)) || [],
    ),
  );
  return String(Math.max(0, ...used.map(Number)) + 1);
}

function follow(
  given: readonly Part[],
  owner: Place,
  known: string | undefined,
  { from, to, references, isTaken }: Renaming,
): readonly Part[] {
  const parts = [...given];
  const id = known ?? unusedId(parts);
  let needsId = false;
  for (const { part, path, item = 0, name, rewrite } of references) {
    let one = parts[part];
    if (one?.kind !== 'class' || (name !== from && name !== to)) continue;
    const marks = memoAt(one, path, `ref${item}`)?.split(' ') ?? [];
    const isClaimed = marks.some((mark) => mark.startsWith('='));
    const isMine =
      marks.includes(`=${id}`) || (name !== '' && !isClaimed && !marks.includes(`!${id}`));
    let next = marks.filter((mark) => mark.slice(1) !== id);
    if (name === from && isMine) {
      one = {
        ...one,
        value: withValue(one.value, path, rewrite(textOf(one.value, path) ?? '', to)),
      };
      next = isTaken || to === '' ? [`=${id}`] : [];
    } else if (name === to && to !== '' && !isClaimed) next.push(`!${id}`);
    needsId ||= next.some((mark) => mark.slice(1) === id);
    parts[part] = withMemo(one, path, `ref${item}`, next.join(' ') || undefined);
  }
  const own = parts[owner.part];
  if (own?.kind !== 'class') return parts;
  return parts.with(owner.part, withMemo(own, owner.path, 'id', needsId ? id : undefined));
}

/** `parts` have the edit at `path` of the active class, which was `before`. */
export function followRenaming(
  parts: readonly Part[],
  active: number,
  before: DraftClass,
  path: JsonPath,
): readonly Part[] {
  const after = parts[active];
  if (after?.kind !== 'class') return parts;
  const isField = isKeyOfField(path) && path.at(-1) === 'name';
  if (!isField && (after.base || nameOf(after) === nameOf(before))) return parts;
  const owner = { part: active, path: isField ? path : CLASS_NAME_PATH };
  const renaming = isField
    ? fieldRenaming(after.value, owner, before)
    : classRenaming(parts, active, before);
  const id = memoAt(before, owner.path, 'id');
  if (renaming.from === renaming.to)
    return parts.with(active, withMemo(after, owner.path, 'id', id));
  // The JSON view's text must not change under the caret.
  const references = renaming.references.filter(({ part }) => path.length > 0 || part !== active);
  return follow(parts, owner, id, { ...renaming, references });
}
