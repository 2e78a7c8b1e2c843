/** @file Writes the file of topics. It is apart from reading it, which the form needs as it starts. */
import { compareText, jsonEqual } from '../json/compare.ts';
import { parsedValue } from '../json/parse.ts';
import { valueAt, withValue } from '../json/path.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { type Json, listAt } from '../json/value.ts';
import { type TopicPath, allTopics, readTopics } from './topics.ts';

/**
 * The file with the class moved to this topic from its first one, which is the one that the form
 * shows. Any further topics keep it. Undefined if there is no such topic.
 */
export function topicsWithClass(text: string, name: string, names: TopicPath): string | undefined {
  const topics = allTopics(readTopics(text));
  const target = topics.slice(1).find((topic) => jsonEqual([...topic.names], [...names]));
  if (!target) return undefined;
  if (target.classes.includes(name)) return text;

  let json = parsedValue(text) ?? null;
  const former = topics.slice(1).find(({ classes }) => classes.includes(name));
  // The top level lists the classes that have no topic.
  const unsorted = topics.slice(0, 1).filter(({ classes }) => classes.includes(name));
  for (const topic of [...unsorted, ...(former ? [former] : []), target]) {
    const classes = listAt(valueAt(json, topic.path), 'classes').filter((item) => item !== name);
    // A topic may put its main class first, ahead of the alphabetical rest.
    const isLater = (item: Json | undefined, than: Json | undefined): boolean =>
      typeof item === 'string' && typeof than === 'string' && compareText(item, than) > 0;
    const next = classes.findIndex(
      (item, at) => isLater(item, name) && !(at === 0 && isLater(item, classes[1])),
    );
    if (topic === target) classes.splice(next < 0 ? classes.length : next, 0, name);
    json = withValue(json, [...topic.path, 'classes'], classes);
  }
  return rewriteJson(text, json);
}
