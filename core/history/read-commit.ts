import type { Commit } from './history.ts';

export interface RawCommit {
  id: string;
  time: string;
  author: string;
  message: string;
}

const MAX_LENGTH = 200;

/** The site is public, so no e-mail address may reach it, wherever it was typed. */
function published(text: string): string {
  const words = text.slice(0, 10 * MAX_LENGTH).split(/\s+/);
  const line = words
    .map((word) => (/[^\s(<]@[^\s@]*\w/.test(word) ? '[address]' : word))
    .join(' ')
    .trim();
  const characters = [...line];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH).join('')}…` : line;
}

/** `merged` are the commits that it brings in. Their authors wrote the change. */
export function readCommit(
  { id, time, author, message }: RawCommit,
  merged: readonly RawCommit[] = [],
): Commit {
  const [subject = '', ...body] = message.trim().split(/\r?\n/);
  const mergedPull = /^Merge pull request #(\d+) from /.exec(subject)?.[1];
  const pull = mergedPull ?? /\(#(\d+)\)$/.exec(subject)?.[1];
  const title = mergedPull
    ? (body.find((line) => line.trim()) ?? subject)
    : subject.replace(/\(#\d+\)$/, '');
  const credited = (merged.length > 0 ? merged : [{ author, message }]).flatMap((commit) => [
    commit.author,
    ...[...commit.message.matchAll(/^Co-authored-by:([^<\n]+)/gim)].map(([, name = '']) => name),
  ]);
  const names = [...new Set(credited.map(published))].filter(Boolean);
  const people = names.filter((name) => !name.endsWith('[bot]'));
  return {
    id,
    date: time.slice(0, 'yyyy-mm-dd'.length),
    time,
    authors: people.length > 0 ? people : names,
    title: published(title),
    pull: pull ? Number(pull) : undefined,
  };
}
