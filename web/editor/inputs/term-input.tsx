import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { OntologyTerm } from '../../../core/class/model.ts';
import { toPointer, type JsonPath } from '../../../core/json/path.ts';
import { isObject, textAt } from '../../../core/json/value.ts';
import { useSite } from '../../site/site-context.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { useLoaded } from '../../ui/use-loaded.ts';
import { useSettled } from '../../ui/use-settled.ts';
import { setValue, setValues } from '../draft/edits.ts';
import { useEditing, useValue } from '../editor-context.ts';
import { Combobox } from './combobox.tsx';
import { inputId } from './control.tsx';
import { searchablePrefixes, searchTerms, termsInSet } from './ontology-search.ts';

const PAUSE_MS = 300;
const MOST_FROM_SET = 5;

function TermSearch({
  id,
  onPick,
}: {
  id: string;
  onPick: (term: OntologyTerm) => void;
}): ReactNode {
  const { ontologyUrl } = useSite().site;
  const { set } = useEditing();
  const [text, setText] = useState('');
  const wanted = text.trim().toLowerCase();
  const asked = useSettled(wanted, PAUSE_MS);
  const remote = useLoaded(
    useCallback(
      async (signal) => {
        const prefixes = searchablePrefixes(set);
        return ontologyUrl && asked.length > 1 && prefixes.length > 0
          ? searchTerms(ontologyUrl, asked, prefixes, signal)
          : [];
      },
      [ontologyUrl, asked, set],
    ),
  );
  const known = useMemo(() => termsInSet(set), [set])
    .filter(({ node, name }) => `${name} ${node}`.toLowerCase().includes(wanted))
    .slice(0, MOST_FROM_SET);
  const isCurrent = asked === wanted && remote.kind !== 'loading';
  const found = isCurrent && remote.kind === 'loaded' ? remote.value : [];
  const options = [
    ...known.map((term) => ({
      value: term,
      label: term.name,
      detail: `${term.node}, used in this set`,
    })),
    ...found
      .filter(({ node }) => !known.some((term) => term.node.toLowerCase() === node.toLowerCase()))
      .map((term) => ({ value: term, label: term.name, detail: term.node })),
  ];

  let status = options.length === 0 ? 'No term matches. You can type one by hand.' : undefined;
  if (ontologyUrl && !isCurrent) status = 'Searching…';
  else if (remote.kind === 'failed')
    status = 'The ontology service does not answer. You can type a term by hand.';
  // A search that is left in the box would look like a term.
  return (
    <div onBlur={() => document.hasFocus() && setText('')}>
      <Combobox
        id={id}
        placeholder="Search for a term"
        text={text}
        onText={setText}
        options={options}
        status={status}
        onPick={(term) => {
          setText('');
          onPick(term);
        }}
      />
    </div>
  );
}

/** An ontology term, or null: picked from a search, or typed by hand. */
export function TermInput({ path }: { path: JsonPath }): ReactNode {
  const { store } = useEditing();
  const value = useValue(path);
  const [isByHand, setByHand] = useState(false);
  const term = { node: textAt(value, 'node'), name: textAt(value, 'name') };
  const type = (key: keyof OntologyTerm, text: string): void => {
    const next = { ...(isObject(value) && value), ...term, [key]: text };
    setByHand(true);
    setValues(
      store,
      [{ path, value: next.node || next.name ? next : null }],
      toPointer([...path, key]),
    );
  };
  const startByHand = (): void => {
    flushSync(() => setByHand(true));
    document.getElementById(inputId([...path, 'node']))?.focus();
  };
  const remove = (): void => {
    setValue(store, path, null);
    setByHand(false);
    document.getElementById(inputId(path))?.focus();
  };
  const part = (key: keyof OntologyTerm, label: string, placeholder: string): ReactNode => (
    <label>
      <span className="help">{label}</span>
      <input
        id={inputId([...path, key])}
        autoComplete="off"
        placeholder={placeholder}
        value={term[key]}
        onChange={({ target }) => type(key, target.value)}
      />
    </label>
  );
  return (
    <>
      <TermSearch id={inputId(path)} onPick={(picked) => setValue(store, path, { ...picked })} />
      {isObject(value) || isByHand ? (
        <div className="term-parts">
          {part('node', 'Term id', 'prefix:id')}
          {part('name', 'Term label', '')}
          <IconButton icon="remove" label="Remove the term" onClick={remove} />
        </div>
      ) : (
        <button
          type="button"
          className="link-button beside-label"
          aria-label="Type a term by hand"
          onClick={startByHand}
        >
          By hand
        </button>
      )}
    </>
  );
}
