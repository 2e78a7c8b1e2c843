import { ownFields } from '../format/term-parts.ts';
import type { ClassReview, Review } from '../review/review.ts';
import { modelOf } from '../set/schema-set.ts';
import { topicLabel } from '../set/topics.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { count } from '../text/wording.ts';

const MAX_TITLE_LENGTH = 256;

/** For the issue, the commit and the pull request. Needs a review with no errors, hence safe names. */
export function proposalTitle({ classes }: Review): string {
  const verb = classes.every(({ kind }) => kind === 'add') ? 'Add' : 'Update';
  const names = classes.map(({ file }) => file.name);
  const title = `${verb} ${names.length === 1 ? 'schema' : 'schemas'}: ${names.join(', ')}`;
  if (title.length <= MAX_TITLE_LENGTH) return title;
  return `${verb} schemas: ${names[0]} and ${names.length - 1} more`;
}

function topicSentence({ topic, formerTopic }: ClassReview): string {
  if (!topic) return '';
  const label = quote(topicLabel(topic));
  return formerTopic
    ? ` It moves from the topic ${quote(topicLabel(formerTopic))} to ${label}.`
    : ` Listed under the topic ${label}.`;
}

export function classSummary(reviewed: ClassReview): string {
  const { model, changes, bump, folder } = reviewed;
  if (!model) return 'A class whose JSON cannot be read.';
  const topic = topicSentence(reviewed);
  const before = modelOf(reviewed.previous);
  if (!before) {
    const parents =
      model.superclasses.length > 0 ? `, a subclass of ${quoteAll(model.superclasses)},` : '';
    const verb = reviewed.kind === 'add' ? 'Adds' : 'Replaces';
    const size = count(ownFields(model.fields).length, 'field');
    const place = folder.name && `, in the ${folder.noun} ${quote(folder.name)}`;
    return `${verb} ${quote(model.name)}${parents} with ${size}${place}.${topic}`;
  }
  const needs =
    bump === 'none' ? '' : `, which ${changes.length === 1 ? 'needs' : 'need'} a ${bump} bump`;
  const version =
    before.version === model.version
      ? `The version stays ${quote(model.version)}.`
      : `The version goes from ${quote(before.version)} to ${quote(model.version)}.`;
  const move =
    folder.from === undefined
      ? ''
      : ` It moves from the ${folder.noun} ${quote(folder.from)} to ${quote(folder.name)}.`;
  return `Updates ${quote(model.name)} with ${count(changes.length, 'change')}${needs}. ${version}${move}${topic}`;
}
