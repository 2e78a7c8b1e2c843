/**
 * @file A sentence as a template and its arguments, so that code can compare what was found while
 * the words are made last. A text that is put into `say` is users' text, and comes out quoted.
 */
import { describeValue } from './json/describe.ts';
import type { Json } from './json/value.ts';
import { quote, quoteAll } from './text/quote.ts';

export interface Phrase {
  /** The same object each time that one `say` runs, so it tells which sentence this is. */
  template: readonly string[];
  args: readonly Arg[];
}

export type Arg =
  | string
  | number
  | Phrase
  | { kind: 'list'; texts: readonly string[]; most: number | undefined }
  | { kind: 'value'; value: Json | undefined }
  | { kind: 'words' | 'subject' | 'hint'; text: string };

export function say(template: TemplateStringsArray, ...args: Arg[]): Phrase {
  return { template, args };
}

export function listed(texts: readonly string[], most?: number): Arg {
  return { kind: 'list', texts, most };
}

export function shown(value: Json | undefined): Arg {
  return { kind: 'value', value };
}

/** Our own words, or text that is safe already. */
export function words(text: string): Arg {
  return { kind: 'words', text };
}

/** The name of the entry at which something was found. It may be renamed, so it is no fact. */
export function about(name: string): Arg {
  return { kind: 'subject', text: name };
}

/** Advice, such as a name that may have been meant. It depends on the rest of the set, so it is no fact. */
export function hint(text: string): Arg {
  return { kind: 'hint', text };
}

const joinTemplates = new Map<string, string[]>();

export function joined(items: readonly Arg[], separator: string): Phrase {
  const key = `${items.length} ${separator}`;
  const template = joinTemplates.get(key) ?? ['', ...items.slice(1).map(() => separator), ''];
  joinTemplates.set(key, template);
  return { template, args: items };
}

/** The users' texts that a phrase quotes, such as the names of other records. */
export function quotedIn({ args }: Phrase): string[] {
  return args.flatMap((arg) =>
    typeof arg === 'string' ? arg : isPhrase(arg) ? quotedIn(arg) : [],
  );
}

function isPhrase(arg: Arg): arg is Phrase {
  return typeof arg === 'object' && 'template' in arg;
}

function renderArg(arg: Arg): string {
  if (typeof arg === 'number') return String(arg);
  if (typeof arg === 'string') return quote(arg);
  if (isPhrase(arg)) return render(arg);
  if (arg.kind === 'list') return quoteAll(arg.texts, arg.most);
  if (arg.kind === 'value') return describeValue(arg.value);
  return arg.kind === 'subject' ? quote(arg.text) : arg.text;
}

export function render({ template, args }: Phrase): string {
  return args.reduce<string>(
    (text, arg, at) => text + renderArg(arg) + (template[at + 1] ?? ''),
    template[0] ?? '',
  );
}

const templateIds = new Map<Phrase['template'], number>();

/** An argument that is no phrase itself, or the number of a template. */
export type Leaf = Exclude<Arg, Phrase> | { kind: 'template'; id: number };

/** The templates and the arguments of a phrase and of those within it, in order. */
export function leavesOf({ template, args }: Phrase): Leaf[] {
  const id = templateIds.get(template) ?? templateIds.size;
  templateIds.set(template, id);
  return [
    { kind: 'template', id },
    ...args.flatMap((arg) => (isPhrase(arg) ? leavesOf(arg) : arg)),
  ];
}

/** Equal for two phrases that state the same facts, whatever their subjects and hints. */
export function factsKey(phrase: Phrase): string {
  const isFact = (leaf: Leaf): boolean =>
    typeof leaf !== 'object' || (leaf.kind !== 'subject' && leaf.kind !== 'hint');
  return JSON.stringify(leavesOf(phrase).filter(isFact));
}
