import { useMemo, type ReactNode } from 'react';
import { allTopics, readTopics, topicLabel } from '../../../core/set/topics.ts';
import { activeClass } from '../draft/draft-store.ts';
import { nameOf } from '../draft/draft.ts';
import { editSetting, settingPath } from '../draft/edits.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { Control, useInputProps } from '../inputs/control.tsx';

const PATH = settingPath('topic');

export function TopicControl(): ReactNode {
  const inputProps = useInputProps(PATH);
  const { store, set } = useEditing();
  const topics = useMemo(() => allTopics(readTopics(set.topics?.text)).slice(1), [set]);
  const chosen = useEditorState((state) => activeClass(state).topic);
  const listed = useEditorState((state) => {
    const item = activeClass(state);
    return item.base ? topics.find(({ classes }) => classes.includes(nameOf(item))) : undefined;
  });
  if (topics.length === 0) return null;
  const choose = (label: string): void => {
    const topic = topics.find(({ names }) => topicLabel(names) === label);
    editSetting(store, 'topic', topic === listed ? undefined : topic?.names);
  };
  return (
    <Control
      path={PATH}
      label="Topic"
      help="Where people find the class when they browse by topic."
      className="width-half"
    >
      <select
        {...inputProps}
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
    </Control>
  );
}
