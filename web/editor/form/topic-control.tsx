import { useMemo, type ReactNode } from 'react';
import { allTopics, readTopics, topicLabel } from '../../../core/set/topics.ts';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { editClass } from '../draft/edits.ts';
import { useEditing, useEditorState } from '../editor-context.ts';

export function TopicControl(): ReactNode {
  const { store, set } = useEditing();
  const topics = useMemo(() => allTopics(readTopics(set.topics?.text)).slice(1), [set]);
  const chosen = useEditorState((state) => activeClass(state).topic);
  const listed = useEditorState((state) => {
    const one = activeClass(state);
    return one.base ? topics.find(({ classes }) => classes.includes(nameOf(one))) : undefined;
  });
  if (topics.length === 0) return null;
  const choose = (label: string): void => {
    const topic = topics.find(({ names }) => topicLabel(names) === label);
    editClass(store, { topic: topic === listed ? undefined : topic?.names });
  };
  return (
    <div className="control width-half">
      <div className="label-row">
        <label htmlFor="topic">Topic</label>
      </div>
      <select
        id="topic"
        aria-describedby="topic-help"
        value={topicLabel(chosen ?? listed?.names ?? [])}
        onChange={({ target }) => choose(target.value)}
      >
        {!listed && <option value="">None</option>}
        {topics.map(({ names }, index) => (
          <option key={index} value={topicLabel(names)}>
            {topicLabel(names)}
          </option>
        ))}
      </select>
      <p className="help" id="topic-help">
        Where people find the class when they browse by topic.
      </p>
    </div>
  );
}
