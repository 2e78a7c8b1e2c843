import { useId, useState, type ReactNode } from 'react';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { member, textAt, type JsonObject } from '../../../core/json/value.ts';
import { addressValues, splitAddress } from '../../../core/proposal/prefix/new-prefix.ts';
import { isWebAddress } from '../../../core/report/report.ts';
import { prefixEntries } from '../../../core/set/registry-files.ts';
import { activeItem } from '../draft/draft-store.ts';
import { nameOf, type Item } from '../draft/draft.ts';
import { editEntry } from '../draft/edits.ts';
import { entryName, withEntryValue, type Entry } from '../draft/entry.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { TextChips } from '../inputs/chips.tsx';
import { Control, InlineFindings } from '../inputs/control.tsx';
import { textFormat } from '../inputs/formats.ts';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { BoundText, TextInput } from '../inputs/text-input.tsx';
import { RowStep } from './row-step.tsx';

const BASE = ['uri_base'];

/** What follows the colon in an id of this prefix that the draft has. */
function exampleIn(items: readonly Item[], name: string): string | undefined {
  const ids = items.flatMap(({ root }) => [
    ...printJson(root.json, COMPACT).matchAll(/"([A-Za-z][\w.-]*):([\w.-]+)"/g),
  ]);
  return ids.find(([, prefix]) => prefix?.toLowerCase() === name.toLowerCase())?.[2];
}

function AddressInputs(): ReactNode {
  const { store, set } = useEditing();
  const { root } = useEditorState(activeItem);
  const [name, base] = [entryName(root.json).trim(), textAt(root.json, 'uri_base')];
  const [pasted, setPasted] = useState('');
  const id = useId();
  const given = exampleIn(store.state.draft.items, name);
  const split = splitAddress(pasted, given);
  const local = given ?? split?.local;

  const setBase = (text: string, more: JsonObject = {}): void => {
    const values = { ...addressValues(set, text.trim()), ...more };
    const change = (entry: Entry): Entry =>
      Object.entries(values).reduce(
        (next, [key, value]) => withEntryValue(next, [key], value),
        entry,
      );
    editEntry(store, { entry: root.id, path: BASE }, change, { isTyping: true });
  };
  const paste = (text: string): void => {
    setPasted(text);
    const found = splitAddress(text, given);
    if (found) setBase(found.base, name === '' ? { name: found.prefix } : {});
  };
  const oboBase = `http://purl.obolibrary.org/obo/${name}_`;
  const example = local && isWebAddress(base) ? base + local : undefined;

  return (
    <>
      <div className="control">
        <div className="label-row">
          <label htmlFor={id}>Address of one of its terms</label>
        </div>
        <input
          id={id}
          autoComplete="off"
          spellCheck={false}
          aria-describedby={`${id}-help`}
          value={pasted}
          onChange={({ target }) => paste(target.value)}
        />
        <p className="help" id={`${id}-help`} role="status">
          {pasted.trim() && !split
            ? 'It is not clear where the id stands in this. Paste an address that ends in the id, or type the next box yourself.'
            : 'Paste one, and the next box is filled in from it.'}
        </p>
      </div>
      <Control
        path={BASE}
        label="Address before an id"
        help="With an id after it, this has to lead to that term."
      >
        <TextInput path={BASE} className="code-input" value={base} onText={setBase} />
      </Control>
      {base === '' && /^[A-Za-z]+$/.test(name) && (
        <p className="help">
          If it is in the OBO library,{' '}
          <button type="button" className="link-button" onClick={() => setBase(oboBase)}>
            use {oboBase}
          </button>
        </p>
      )}
      {example && (
        <p className="row-result">
          <code>
            {name || 'prefix'}:{local}
          </code>{' '}
          leads to{' '}
          <a href={example} target="_blank" rel="noreferrer">
            {example}
          </a>
        </p>
      )}
    </>
  );
}

function PrefixForm(): ReactNode {
  const { set } = useEditing();
  const item = useEditorState(activeItem);
  const isPublished = item.kind === 'prefix' && item.published !== null;
  const isUsed = (key: string): boolean =>
    Object.values(prefixEntries(set)).some((entry) => member(entry, key) !== undefined);
  return (
    <>
      <p className="lead">
        A prefix names an ontology or a database. It goes in together with the terms that use it.
      </p>
      <Control
        path={['name']}
        label="Prefix"
        help="What comes before the colon, spelled as its owners do."
      >
        <BoundText
          path={['name']}
          className="code-input"
          readOnly={isPublished}
          autoFocus={nameOf(item) === ''}
        />
      </Control>
      <Control path={['label']} label="Full name" help="Such as Gene Ontology.">
        <BoundText
          path={['label']}
          isProse
          autoFocus={nameOf(item) !== '' && !textAt(item.root.json, 'label')}
        />
      </Control>
      <AddressInputs />
      {isUsed('pattern') && (
        <Control
          path={['pattern']}
          label="Pattern of an id"
          help="Optional. A regular expression for what follows the colon, such as `^\d{7}$` for seven digits."
        >
          <ParsedInput path={['pattern']} format={textFormat(undefined)} />
        </Control>
      )}
      {isUsed('documentation') && (
        <Control
          path={['documentation']}
          label="Documentation"
          help="Optional. What its terms are for."
        >
          <BoundText path={['documentation']} multiline isProse rows={2} />
        </Control>
      )}
      {isUsed('synonyms') && (
        <Control
          path={['synonyms']}
          label="Other spellings"
          help="Optional. Letter case does not count."
        >
          <TextChips path={['synonyms']} format={textFormat('')} whenEmpty={[]} noun="spelling" />
        </Control>
      )}
      {['spelling', 'uri_style', 'approximate'].map((key) => (
        <InlineFindings key={key} path={[key]} />
      ))}
    </>
  );
}

export default function PrefixStep(props: FormProps): ReactNode {
  return (
    <RowStep {...props} title="Propose a prefix">
      <PrefixForm />
    </RowStep>
  );
}
