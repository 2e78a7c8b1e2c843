import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { readTerm, type OntologyTerm } from '../../../core/class/model.ts';
import { hasFixedSpelling, spellCurie } from '../../../core/format/prefixes.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { isObject, type Json } from '../../../core/json/value.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { useEditing, useInput } from '../editor-context.ts';
import { PrefixOffer } from '../registries/prefix-offer.tsx';
import { inputId } from './control.tsx';
import { TermSearch } from './term-search.tsx';

/** An ontology term, picked from a search or typed by hand. `empty` is what stands for none. */
export function TermInput({ path, empty = null }: { path: JsonPath; empty?: Json }): ReactNode {
  const { prefixes } = useEditing().set.format;
  const { value, set } = useInput(path);
  const [isByHand, setByHand] = useState(false);
  const term = readTerm(value);
  const type = (key: keyof OntologyTerm, text: string): void => {
    setByHand(true);
    const withKey = (now: Json | undefined): Json => {
      const next = { ...(isObject(now) && now), ...readTerm(now), [key]: text };
      return next.node || next.name ? next : empty;
    };
    set(withKey, { isTyping: true });
  };
  const respell = (): void => {
    const spelled = spellCurie(term.node.trim(), prefixes);
    if (hasFixedSpelling(prefixes) && spelled !== term.node) type('node', spelled);
  };
  const startByHand = (): void => {
    flushSync(() => setByHand(true));
    document.getElementById(inputId([...path, 'node']))?.focus();
  };
  const remove = (): void => {
    set(empty);
    setByHand(false);
    document.getElementById(inputId(path))?.focus();
  };
  const subFieldInput = (
    key: keyof OntologyTerm,
    label: string,
    placeholder: string,
  ): ReactNode => (
    <label>
      <span className="help">{label}</span>
      <input
        id={inputId([...path, key])}
        autoComplete="off"
        placeholder={placeholder}
        value={term[key]}
        onChange={({ target }) => type(key, target.value)}
        onBlur={respell}
      />
    </label>
  );
  return (
    <>
      <TermSearch path={path} onPick={(picked) => set({ ...picked })} />
      {(isObject(value) && !jsonEqual(value, empty)) || isByHand ? (
        <div className="term-sub-fields">
          {subFieldInput('node', 'Term id', 'prefix:id')}
          {subFieldInput('name', 'Term label', '')}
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
      <PrefixOffer text={term.node} />
    </>
  );
}
