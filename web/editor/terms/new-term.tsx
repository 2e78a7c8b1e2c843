import {
  useDeferredValue,
  useMemo,
  useState,
  type ClipboardEventHandler,
  type ReactNode,
} from 'react';
import { knownTerm, curieInText } from '../../../core/format/curie-in-text.ts';
import { isMinted } from '../../../core/rules/term-rows.ts';
import { isSameName } from '../../../core/terms/same-name.ts';
import { isByName, nearestTerms, searchTerms, type TermHit } from '../../../core/terms/search.ts';
import { nameKey, type Term } from '../../../core/terms/term.ts';
import { quote } from '../../../core/text/quote.ts';
import type { TermData } from '../../site/load-terms.ts';
import { MatchBadge, Replacement, TermLink } from '../../terms/term-components.tsx';
import { Badge } from '../../ui/badge.tsx';
import { changeOfTerm } from '../draft/term-item.ts';
import { useEditing } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import { Control } from '../inputs/control.tsx';
import type { OntologyHit } from '../inputs/ontology-search.ts';
import { AdmittedFor } from './admitted-for.tsx';
import { changeTerm, editTerm, renameTerm, replaceTerm } from './edits.ts';
import { MintingInputs, useSearches } from './minting-inputs.tsx';
import { takeHit } from './ontology-checks.ts';
import { OntologyLookup } from './ontology-lookup.tsx';
import { TermChoices } from './term-choices.tsx';
import {
  DefinitionInput,
  IdInput,
  ListInputs,
  NameInput,
  OntologyOffers,
  type TermProps,
} from './term-inputs.tsx';
import { UnitInputs } from './unit-inputs.tsx';

const MAX_MATCHES = 5;

/** What the name matches, then what only shares its words. */
function matchesOf(name: string, { registry, prefixes }: TermData): TermHit[] {
  if (name.trim() === '') return [];
  const hits = searchTerms(registry.terms, name, prefixes).filter(isByName);
  const others = nearestTerms(registry.terms, name).filter(
    ({ term }) => !hits.some((hit) => hit.term === term),
  );
  return [...hits, ...others.map(({ term }): TermHit => ({ term, match: 'words' }))].slice(
    0,
    MAX_MATCHES,
  );
}

function Matches({ id, operation, reviewed, data }: TermProps): ReactNode {
  const { store } = useEditing();
  const name = useDeferredValue(operation.term.name);
  const matches = useMemo(() => matchesOf(name, data), [name, data]);
  const known = reviewed?.registered;
  const hits: TermHit[] =
    known && !matches.some(({ term }) => term === known)
      ? [{ term: known, match: 'id' }, ...matches]
      : matches;
  const change = (registered: Term): void => {
    const [start, entered] = [changeOfTerm(registered), operation.term];
    // What was typed is about this term only if it has the typed name or id.
    const isMeant = registered === known || isSameName(registered.name, entered.name);
    const term = {
      ...start.term,
      node: registered.node || entered.node,
      definition: entered.definition || registered.definition,
      synonyms: [...new Set([...registered.synonyms, ...entered.synonyms])],
      equivalent: [...new Set([...registered.equivalent, ...entered.equivalent])],
      ...(!registered.canonical_unit && {
        canonical_unit: entered.canonical_unit,
        factor: entered.factor,
      }),
    };
    if (isMeant) changeTerm(store, { entry: id, path: [] }, () => ({ ...start, term }));
    else replaceTerm(store, id, start);
    const lost = isMeant
      ? []
      : [entered.node, entered.definition, ...entered.synonyms, ...entered.equivalent].filter(
          Boolean,
        );
    const message = `${quote(registered.name)} keeps its own id and definition. You had typed this for ${quote(entered.name)}:`;
    if (lost.length > 0) store.show({ notes: [{ message, text: lost.join('\n') }] });
  };
  return (
    <>
      <p className="help" role="status">
        {name.trim() &&
          !known &&
          (hits.length > 0
            ? 'No term has this name. Does one of these mean the same?'
            : 'No registered term has this name, or one like it.')}
      </p>
      <TermChoices
        label="Registered terms"
        prefixes={data.prefixes}
        choices={hits.map(({ term, match }) => ({
          ...term,
          name: <TermLink name={term.name} />,
          badge: (
            <>
              {match === 'name' ? (
                <Badge tone="good">same name</Badge>
              ) : (
                <MatchBadge match={match} />
              )}{' '}
              <Replacement term={term} data={data} />
            </>
          ),
          action: (
            <button
              type="button"
              aria-label={`Propose a change to ${term.name}`}
              onClick={() => change(term)}
            >
              Propose a change
            </button>
          ),
        }))}
      />
    </>
  );
}

/** Leads in upstream's order: a registered term, else an ontology's, else a staged one. */
export function NewTerm(props: TermProps & { onTable: (text: string) => void }): ReactNode {
  const { id, path, operation, data, onTable } = props;
  const { store } = useEditing();
  const { name, node, definition, synonyms, equivalent } = operation.term;
  const [picked, setPicked] = useState<{ node: string; formerName: string }>();
  const [hasMore, setHasMore] = useState(false);
  const { onSearch, record } = useSearches(id);
  if (!hasMore && synonyms.length + equivalent.length > 0) setHasMore(true);
  const pasteRows: ClipboardEventHandler = (event) => {
    const text = event.clipboardData.getData('text');
    if (!/\S\s*[\t\n]\s*\S/.test(text)) return;
    event.preventDefault();
    onTable(text);
  };
  const pick = (hit: OntologyHit): void => {
    renameTerm(store, id, takeHit(hit, definition, data.registry), data.registry);
    record();
    setPicked({ node: hit.node, formerName: name.trim() });
    focusAt([...path, 'node'], 'nearest');
  };
  const moveId = (): void => {
    const entered = !node && knownTerm(name, data.prefixes);
    if (entered) editTerm(store, id, entered, { isTyping: true });
  };
  const formerName = picked?.node === node ? picked.formerName : '';
  const isNameReplaced =
    formerName &&
    data.registry.keys.includes('synonyms') &&
    ![name, ...synonyms].map(nameKey).includes(nameKey(formerName));
  const isOwn = !node.trim() || isMinted(node);
  return (
    <div onBlur={record}>
      {' '}
      <h2>1. Is it registered?</h2>
      <Control path={[...path, 'name']} label="Name">
        <NameInput
          {...{ id, path, operation, data }}
          isProse
          autoCapitalize="off"
          autoFocus={name === ''}
          onBlur={moveId}
          onPaste={pasteRows}
        />
      </Control>
      <Matches {...props} />
      <h2>2. Does an ontology have it?</h2>
      {picked?.node !== node && (
        <OntologyLookup
          words={curieInText(node, data.prefixes) ?? name}
          data={data}
          onPick={pick}
          onSearch={onSearch}
          onId={(entered) => editTerm(store, id, { node: entered })}
        />
      )}
      <IdInput {...props} />
      {isNameReplaced && (
        <p className="help" role="status">
          The name is now the ontology's, “{name}”.{' '}
          <button
            type="button"
            className="link-button"
            onClick={() => editTerm(store, id, { synonyms: [...synonyms, formerName] })}
          >
            Keep “{formerName}” as a synonym
          </button>
        </p>
      )}
      <h2>3. {node.trim() ? 'What does it mean?' : 'If not, define it'}</h2>
      <DefinitionInput
        {...props}
        help={
          isOwn
            ? `${node.trim() ? 'A minted term needs its definition.' : 'A term without an id is staged, and needs a definition.'} Say in a sentence what it is.`
            : "Optional. Give the ontology's own, and use its label as the name."
        }
      />
      <OntologyOffers {...props} />
      <MintingInputs {...props} />
      {(data.registry.keys.includes('factor') || data.registry.bindingsPath) && (
        <h2>4. Is it a unit, or a value in a closed list?</h2>
      )}
      <UnitInputs {...props} />
      <AdmittedFor {...props} />
      <details open={hasMore}>
        <summary>Synonyms and equivalent ids</summary>
        <ListInputs {...props} />
      </details>
    </div>
  );
}
