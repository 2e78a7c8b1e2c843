import { useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { readClass } from '../../../core/class/model.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import { inheritedEntries } from '../../../core/set/inheritance.ts';
import { usualDependencies } from '../../../core/set/usual-dependencies.ts';
import { count } from '../../../core/text/wording.ts';
import { activeClass } from '../draft/draft-store.ts';
import { editList } from '../draft/edits.ts';
import { addedEntry } from '../draft/entry.ts';
import { useEditing, useEditorState, useValue } from '../editor-context.ts';
import { focusAt } from './jump.ts';

const PATH = ['depends_on'];
const MAX_SUGGESTIONS = 4;

/** Offers the dependencies that most classes of the set have, under their usual names. */
export function UsualDependencies(): ReactNode {
  const { store, set, isWhole } = useEditing();
  const [own, superclasses] = [useValue(PATH), useValue(['document_class', 'superclasses'])];
  const isEdit = useEditorState((state) => activeClass(state).base !== null);
  const usual = useMemo(() => (isWhole ? usualDependencies(set) : []), [set, isWhole]);
  const offered = useMemo(() => {
    const model = readClass({
      document_class: { superclasses: superclasses ?? [] },
      depends_on: own ?? [],
    });
    const taken = new Set([
      ...model.dependencies.map(({ name }) => name),
      ...inheritedEntries(set, model).keys(),
    ]);
    return usual.filter(({ name }) => !taken.has(name)).slice(0, MAX_SUGGESTIONS);
  }, [set, usual, own, superclasses]);
  if (isWhole && usual.length === 0) return null;

  const end = [...PATH, Array.isArray(own) ? own.length : 0];
  const add = (added: Json): void => {
    const place = { entry: store.state.active, path: end };
    flushSync(() => editList(store, place, (entries) => [...entries, addedEntry(added)]));
    focusAt(end, 'nearest');
  };
  const buttons = (
    <ul className="suggestions" aria-label="Usual dependencies">
      {offered.map(({ name, json, uses }) => (
        <li key={name}>
          <button type="button" title={textAt(json, 'documentation')} onClick={() => add(json)}>
            <span>
              <code>{name}</code>{' '}
              <span className="muted">in {count(uses, 'class', 'classes')}</span>
            </span>{' '}
            <span className="option-description">{textAt(json, 'documentation')}</span>
          </button>
        </li>
      ))}
    </ul>
  );
  if (!isEdit) return buttons;
  return (
    <details className="inherited-summary">
      <summary>Usual ones in this set</summary>
      {buttons}
    </details>
  );
}
