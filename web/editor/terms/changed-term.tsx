import { useState, type ReactNode } from 'react';
import { curieInText } from '../../../core/format/curie-in-text.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import { searchTerms } from '../../../core/terms/search.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { TermLink } from '../../terms/term-components.tsx';
import { settingPath } from '../draft/edits.ts';
import { useEditing } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import { Control, inputId } from '../inputs/control.tsx';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { TextInput } from '../inputs/text-input.tsx';
import { AdmittedFor } from './admitted-for.tsx';
import { editTerm } from './edits.ts';
import { takeHit } from './ontology-checks.ts';
import { OntologyLookup } from './ontology-lookup.tsx';
import { TermChoices } from './term-choices.tsx';
import {
  DefinitionInput,
  IdInput,
  ListInputs,
  OntologyOffers,
  type TermProps,
} from './term-inputs.tsx';
import { UnitInputs } from './unit-inputs.tsx';

const MAX_MATCHES = 5;

function ObsoleteInput({ id, path: termPath, operation, data }: TermProps): ReactNode {
  const { store } = useEditing();
  const { registry, prefixes } = data;
  const { name, obsolete } = operation.term;
  const path = [...termPath, 'obsolete'];
  const set = (next: string | false, isTyping = false): void =>
    editTerm(store, id, { obsolete: next }, { isTyping });
  const tickPath = [...termPath, ...settingPath('obsolete')];
  const chosen = obsolete && indexOfTerms(registry.terms, prefixes).withNode(obsolete);
  const candidates = chosen
    ? [chosen]
    : (obsolete ? searchTerms(registry.terms, obsolete, prefixes) : [])
        .map(({ term }) => term)
        .filter((term) => term.node && term.obsolete === false && term.name !== name);
  if (!registry.keys.includes('obsolete')) return null;
  return (
    <>
      <Control
        path={tickPath}
        label="It is obsolete, and another term replaces it"
        layout="checkbox"
      >
        <input
          id={inputId(tickPath)}
          type="checkbox"
          checked={obsolete !== false}
          onChange={({ target }) => set(target.checked && (operation.base?.obsolete || ''))}
        />
      </Control>
      {obsolete !== false && (
        <>
          <Control
            path={path}
            label="Replaced by"
            help={
              chosen ? undefined : 'Type the name or the id of a registered term, and choose it.'
            }
          >
            <TextInput
              path={path}
              value={obsolete}
              onText={(text) => set(text, true)}
              onBlur={() => {
                const named = candidates.find(
                  (term) => sameNameKey(term.name) === sameNameKey(obsolete),
                );
                if (named) set(named.node, true);
              }}
            />
          </Control>
          <TermChoices
            label="Terms to replace it"
            prefixes={prefixes}
            choices={candidates.slice(0, MAX_MATCHES).map((term) => ({
              ...term,
              action: !chosen && (
                <button
                  type="button"
                  aria-label={`Use ${term.name}`}
                  onClick={() => {
                    set(term.node);
                    focusAt(path, 'nearest');
                  }}
                >
                  Use this
                </button>
              ),
            }))}
          />
        </>
      )}
    </>
  );
}

export function ChangedTerm(props: TermProps): ReactNode {
  const { id, path, operation, data } = props;
  const { store } = useEditing();
  const { term, base } = operation;
  const [picked, setPicked] = useState<string>();
  const pick = (hit: OntologyHit): void => {
    editTerm(store, id, { ...takeHit(hit, term.definition, data.registry), name: term.name });
    setPicked(hit.node);
    focusAt([...path, 'node'], 'nearest');
  };

  return (
    <>
      <DefinitionInput {...props} />
      {!base?.node && (
        <>
          {picked !== term.node && (
            <OntologyLookup
              words={curieInText(term.node, data.prefixes) ?? term.name}
              data={data}
              onPick={pick}
              onId={(node) => editTerm(store, id, { node })}
            />
          )}
          <IdInput {...props} />
          <OntologyOffers {...props} />
        </>
      )}
      <ListInputs {...props} />
      <UnitInputs {...props} />
      <AdmittedFor {...props} />
      <ObsoleteInput {...props} />
      <p className="help">
        Only a maintainer can change its name{base?.node && ' or its id'}. See{' '}
        <TermLink name={term.name} /> as it is now.
      </p>
    </>
  );
}
