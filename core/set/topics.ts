import { compareText, jsonEqual } from '../json/compare.ts';
import { parsedValue } from '../json/parse.ts';
import { valueAt, withValue, type JsonPath } from '../json/path.ts';
import { rewriteJson } from '../json/rewrite.ts';
import { listAt, textAt, type Json } from '../json/value.ts';

/** Names from the outermost topic inwards. Empty for the top level. */
export type TopicPath = readonly string[];

export interface Topic {
  names: TopicPath;
  description: string;
  classes: string[];
  children: Topic[];
  path: JsonPath;
}

function readTopic(json: Json | undefined, names: TopicPath, path: JsonPath): Topic {
  const childrenKey = listAt(json, 'children').length > 0 ? 'children' : 'topics';
  return {
    names,
    path,
    description: textAt(json, 'description'),
    classes: listAt(json, 'classes').filter((name) => typeof name === 'string'),
    children: listAt(json, childrenKey).map((child, index) =>
      readTopic(child, [...names, textAt(child, 'name')], [...path, childrenKey, index]),
    ),
  };
}

/** The top level. A missing or broken file reads as one with no topics. */
export function readTopics(text: string | undefined): Topic {
  return readTopic(parsedValue(text), [], []);
}

export function allTopics(topic: Topic): Topic[] {
  return [topic, ...topic.children.flatMap(allTopics)];
}

export function topicLabel(names: TopicPath): string {
  return names.join(' / ');
}

export function topicsOfClass(text: string | undefined, name: string): TopicPath[] {
  return allTopics(readTopics(text))
    .slice(1)
    .filter(({ classes }) => classes.includes(name))
    .map(({ names }) => names);
}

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
