import { useState, type ReactNode } from 'react';
import { typedCurie } from '../../../core/format/typed-curie.ts';
import { mergeTerms } from '../../../core/proposal/term/merge.ts';
import { changedTermsTable } from '../../../core/report/term-tables.ts';
import { searchTerms } from '../../../core/terms/search.ts';
import { indexOfTerms } from '../../../core/terms/term-index.ts';
import { nameKey, readTermValues, rowValues } from '../../../core/terms/term.ts';
import { ReportView } from '../../review/report-view.tsx';
import { TermLink } from '../../terms/term-parts.tsx';
import { Notice } from '../../ui/notice.tsx';
import { changeOfTerm } from '../draft/open-terms.ts';
import { newTerm } from '../draft/term-part.ts';
import { useEditing } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { editTerm, replaceTerm } from './edits.ts';
import { OntologyCheck } from './ontology-check.tsx';
import { OntologyLookup } from './ontology-lookup.tsx';
import { takeHit } from './ontology-terms.ts';
import { TermChoices } from './term-choices.tsx';
import {
  DefinitionInput,
  findingsAt,
  IdInput,
  ListInputs,
  type TermProps,
} from './term-inputs.tsx';
import { TextField } from './text-field.tsx';

const MAX_MATCHES = 5;

function ObsoleteInput({ index, operation, verdict, data }: TermProps): ReactNode {
  const { store } = useEditing();
  const { registry, prefixes } = data;
  const { name, obsolete } = operation.term;
  const set = (next: string | false, group?: string): void =>
    editTerm(store, index, { obsolete: next }, group);
  const chosen = obsolete && indexOfTerms(registry.terms, prefixes).withNode(obsolete);
  const candidates = chosen
    ? [chosen]
    : (obsolete ? searchTerms(registry.terms, obsolete, prefixes) : [])
        .map(({ term }) => term)
        .filter((term) => term.node && term.obsolete === false && term.name !== name);
  if (!registry.keys.includes('obsolete')) return null;
  return (
    <>
      <div className="control control-checkbox">
        <div className="label-row">
          <input
            id="is-obsolete"
            type="checkbox"
            checked={obsolete !== false}
            onChange={({ target }) => set(target.checked && (operation.base?.obsolete || ''))}
          />
          <label htmlFor="is-obsolete">It is obsolete, and another term replaces it</label>
        </div>
      </div>
      {obsolete !== false && (
        <>
          <TextField
            path={[index, 'obsolete']}
            label="Replaced by"
            help={
              chosen ? undefined : 'Type the name or the id of a registered term, and choose it.'
            }
            value={obsolete}
            findings={!chosen && candidates.length > 0 ? [] : findingsAt(verdict, 'obsolete')}
            onChange={(text) => set(text, `${index} obsolete`)}
            onBlur={() => {
              const named = candidates.find((term) => nameKey(term.name) === nameKey(obsolete));
              if (named) set(named.node, `${index} obsolete`);
            }}
          />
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
                    focusAt([index, 'obsolete'], 'nearest');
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

/** The row has changed since the draft began, in a place that the draft changes too. */
function Conflicts({ index, operation, verdict }: TermProps): ReactNode {
  const { store } = useEditing();
  const { base, term } = operation;
  if (!base || !verdict?.registered) return null;
  const current = changeOfTerm(verdict.registered);
  const merge = mergeTerms(base, current.term, term);
  if (merge.conflicts.length === 0) return null;
  const theirs = readTermValues({
    ...rowValues(merge.term),
    ...rowValues(current.term, merge.conflicts),
  });
  return (
    <Notice tone="warning">
      <p>
        This term has changed since you began. From the registered row, yours would change this:
      </p>
      <ReportView report={changedTermsTable([{ before: theirs, after: merge.term }], [])} />
      <button
        type="button"
        onClick={() => replaceTerm(store, index, { ...current, term: merge.term })}
      >
        Keep mine
      </button>
      <button type="button" onClick={() => replaceTerm(store, index, { ...current, term: theirs })}>
        Use the registered one
      </button>
    </Notice>
  );
}

export function ChangedTerm(props: TermProps): ReactNode {
  const { index, operation, verdict, data } = props;
  const { store } = useEditing();
  const { term, base } = operation;
  const [picked, setPicked] = useState<string>();
  const pick = (hit: OntologyHit): void => {
    editTerm(store, index, { ...takeHit(hit, term.definition, data.registry), name: term.name });
    setPicked(hit.node);
    focusAt([index, 'node'], 'nearest');
  };
  const isGone = verdict && !verdict.registered;
  return (
    <>
      <Conflicts {...props} />
      {isGone && (
        <Notice tone="error">
          <p>The registry no longer has this term.</p>
          <button type="button" onClick={() => replaceTerm(store, index, newTerm(term))}>
            Propose it as a new one
          </button>
        </Notice>
      )}
      <DefinitionInput {...props} />
      {!base?.node && (
        <>
          {picked !== term.node && (
            <OntologyLookup
              words={typedCurie(term.node, data.prefixes) ?? term.name}
              data={data}
              onPick={pick}
              onId={(node) => editTerm(store, index, { node })}
            />
          )}
          <IdInput {...props} />
          <OntologyCheck {...props} />
        </>
      )}
      <ListInputs {...props} />
      <ObsoleteInput {...props} />
      <p className="help">
        Only a maintainer can change its name, {base?.node && 'its id, '}its unit or what it admits.
        See <TermLink name={term.name} /> as it is now.
      </p>
    </>
  );
}
