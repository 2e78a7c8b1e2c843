import { useState, type ReactNode } from 'react';
import { itemsMissing } from '../../../core/changes/merge-rows.ts';
import { toPointer } from '../../../core/json/path.ts';
import { listAt } from '../../../core/json/value.ts';
import { findTerm } from '../../../core/set/find-term.ts';
import type { SchemaSet } from '../../../core/set/schema-set.ts';
import { UNITS } from '../../../core/terms/bindings.ts';
import { isByName, isExact, searchTerms } from '../../../core/terms/search.ts';
import {
  conversionOf,
  conversionText,
  isUnit,
  tableUnit,
  termOfUnit,
} from '../../../core/terms/unit-terms.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import type { DraftRow } from '../draft/draft.ts';
import { withItem } from '../draft/edits.ts';
import { ADDING, entryName, listOf, withText, type Entry } from '../draft/entry.ts';
import { newTerm } from '../draft/term-item.ts';
import { useEditing, useInput, useSetAfter } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import { Combobox, type Option } from '../inputs/combobox.tsx';
import { Control, inputId } from '../inputs/control.tsx';
import { InputError } from '../inputs/parsed-input.tsx';
import { isNamed, withMember, withTerm } from './edits.ts';

const MAX_OPTIONS = 8;

interface Choice {
  name: string;
  /** It is neither registered nor proposed. */
  isNew?: boolean;
}

/** Among units, a symbol such as `ms` stands for the registered unit. */
function meantName(text: string, set: SchemaSet, listKey: string): string {
  const unit =
    listKey === UNITS ? termOfUnit(tableUnit(text)?.unit, set.registry?.terms ?? []) : undefined;
  return (findTerm(set, { node: '', name: text }) ?? unit)?.name ?? text;
}

function optionsFor(
  text: string,
  set: SchemaSet,
  listKey: string,
  members: readonly Entry[],
): Option<Choice>[] {
  const hits = searchTerms(
    set.registry?.terms ?? [],
    meantName(text, set, listKey),
    set.format.prefixes,
  ).filter(isByName);
  const known = hits
    .filter(({ term }) => term.obsolete === false && !members.some(isNamed(term.name)))
    // With nothing typed, only a list of units has likely candidates.
    .filter(({ term }) => text.trim() !== '' || (listKey === UNITS && isUnit(term)))
    .slice(0, MAX_OPTIONS)
    .map(({ term }) => ({
      value: { name: term.name },
      label: term.name,
      detail: conversionText(term) || term.node || 'staged',
    }));
  const name = text.trim();
  const isNew = name !== '' && set.registry && !hits.some(isExact);
  return isNew
    ? [...known, { value: { name, isNew }, label: `Propose “${name}” as a new term` }]
    : known;
}

interface Props {
  item: DraftRow;
  listKey: string;
  label: string;
  noun: string;
}

/** A closed list of terms, with those that the proposal adds and takes out. */
export function MemberList({ item, listKey, label, noun }: Props): ReactNode {
  const { store } = useEditing();
  const set = useSetAfter();
  const { pending: text = '', setPending } = useInput([listKey, ADDING]);
  const [isFocused, setFocused] = useState(false);
  const members = listOf(item.root, [listKey]);
  const published = listAt(item.published, listKey);
  const current = members.map(({ json }) => json);
  const [added, removed] = [itemsMissing(current, published), itemsMissing(published, current)];

  const change = ({ name, isNew }: Choice, isAdmitted: boolean): void => {
    const edited = (own: DraftRow): DraftRow => {
      const next = withMember(own, listKey, name, isAdmitted);
      const pending = isAdmitted
        ? withText(next.root.pending, toPointer([listKey, ADDING]))
        : next.root.pending;
      return { ...next, root: { ...next.root, pending } };
    };
    store.edit(
      ({ items, active }) => {
        const next = withItem(items, active, edited);
        // A new term needs its id or its definition, so its form comes next.
        return isNew && set.registry
          ? withTerm(next, newTerm({ name, ...conversionOf(name, set.registry) }))
          : { items: next };
      },
      { place: { entry: item.root.id, path: [listKey] } },
    );
    if (!isNew) focusAt([listKey], 'nearest');
  };

  const options = isFocused ? optionsFor(text, set, listKey, members) : [];
  const isListed = text.trim() !== '' && members.some(isNamed(meantName(text, set, listKey)));
  return (
    <Control path={[listKey]} label={label}>
      <ul className="members" aria-label={`${label} that it admits`}>
        {members.map(({ id, json }) => (
          <li key={id} className={added.includes(json) ? 'chip added' : 'chip'}>
            {entryName(json)} {added.includes(json) && <Badge tone="good">added</Badge>}
            <IconButton
              icon="close"
              label={`Take out ${entryName(json)}`}
              onClick={() => change({ name: entryName(json) }, false)}
            />
          </li>
        ))}
      </ul>
      <div onFocus={() => setFocused(true)} onBlur={() => setFocused(false)}>
        <Combobox
          id={inputId([listKey])}
          placeholder={`Add a ${noun}`}
          text={text}
          options={options}
          status={isListed ? 'It is in the list already.' : undefined}
          onText={(next) => setPending(next.trimStart() || undefined)}
          onPick={(choice) => change(choice, true)}
        />
      </div>
      {text && !isFocused && (
        <InputError text="This is not in the list yet. Pick a term, or clear it." />
      )}
      {removed.map(entryName).map((name) => (
        <p key={name} className="help">
          <del>{name}</del> is taken out.{' '}
          <button
            type="button"
            className="link-button"
            aria-label={`Put ${name} back`}
            onClick={() => change({ name }, true)}
          >
            Put it back
          </button>
        </p>
      ))}
    </Control>
  );
}
