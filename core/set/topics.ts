import { parsedValue } from '../json/parse.ts';
import type { JsonPath } from '../json/path.ts';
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
