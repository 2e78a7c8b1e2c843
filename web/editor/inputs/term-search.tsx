import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { allFields, readTerm, type OntologyTerm } from '../../../core/class/model.ts';
import { BINDING } from '../../../core/format/bindings.ts';
import { knownTerm, termInText } from '../../../core/format/curie-in-text.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { listAt } from '../../../core/json/value.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { useSite } from '../../site/site-context.ts';
import { afterClick } from '../../ui/after-click.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { ADDING } from '../draft/entry.ts';
import { useEditing, useInput } from '../editor-context.ts';
import { Combobox, type Option } from './combobox.tsx';
import { inputId } from './control.tsx';
import { InputError } from './parsed-input.tsx';
import { useOntologySearch } from './use-ontology-search.ts';

const MAX_PER_SOURCE = 5;

function termsInSet(set: SchemaSet): OntologyTerm[] {
  const terms = [...set.classes.values()]
    .flatMap((file) => allFields(modelOf(file)?.fields ?? []))
    .flatMap(({ field }) =>
      [field.ontology ?? [], listAt(field.constraints[BINDING], 'values').map(readTerm)].flat(),
    )
    .filter(({ node }) => node !== '');
  return [...new Map(terms.map((term) => [term.node.toLowerCase(), term])).values()];
}

function matching(terms: readonly OntologyTerm[], wanted: string): OntologyTerm[] {
  const startsWith = ({ name }: OntologyTerm): number =>
    Number(name.toLowerCase().startsWith(wanted));
  return terms
    .filter(({ node, name }) => `${name} ${node}`.toLowerCase().includes(wanted))
    .sort((a, b) => startsWith(b) - startsWith(a) || (wanted ? a.name.length - b.name.length : 0))
    .slice(0, MAX_PER_SOURCE);
}

/** A term that several sources know is offered once, from the first. */
function toOptions(sources: [OntologyTerm[], string][]): Option<OntologyTerm>[] {
  const options = new Map<string, Option<OntologyTerm>>();
  for (const [terms, remark] of sources) {
    for (const term of terms.filter(({ node }) => !options.has(node.toLowerCase()))) {
      options.set(term.node.toLowerCase(), {
        value: { node: term.node, name: term.name },
        label: term.name,
        detail: term.node + remark,
      });
    }
  }
  return [...options.values()];
}

/** Finds a term in the set's registry, in its classes and at the ontology service, or takes a typed id. */
export function TermSearch({
  path,
  onPick,
}: {
  path: JsonPath;
  /** Has to set the value at `path`, which clears the text, or else clear it itself. */
  onPick: (term: OntologyTerm) => void;
}): ReactNode {
  const data = useSite();
  const { set } = useEditing();
  const { prefixes, termRegistry } = set.format;
  const { pending: text = '', setPending } = useInput([...path, ADDING]);
  const [isFocused, setFocused] = useState(false);
  const wanted = text.trim().toLowerCase();
  const remote = useOntologySearch(text);
  const registry = useLoaded(
    useCallback(
      async () =>
        termRegistry && wanted
          ? (await import('./registry-search.ts')).registeredTerms(data, wanted)
          : [],
      [data, termRegistry, wanted],
    ),
  );

  const givenTerm = termInText(text, prefixes);
  const options = toOptions([
    [
      registry.kind === 'loaded' ? registry.value.slice(0, MAX_PER_SOURCE) : [],
      ", in this set's registry",
    ],
    [
      matching(
        useMemo(() => termsInSet(set), [set]),
        wanted,
      ),
      ', used in this set',
    ],
    [remote.hits, ''],
    [givenTerm ? [givenTerm] : [], ', as typed'],
  ]);

  const byHand = 'You can type a term by hand: its id, then its label.';
  let status = options.length === 0 ? `No term matches. ${byHand}` : undefined;
  if (remote.state === 'searching' || (termRegistry && registry.kind === 'loading'))
    status = 'Searching…';
  else if (remote.state === 'failed') status = `The ontology service does not answer. ${byHand}`;
  else if (registry.kind === 'failed')
    status = `The set's term registry could not be loaded. ${byHand}`;
  // Only an id is taken on leaving, since several terms can share a name.
  const leave = (): void => {
    setFocused(false);
    const given = knownTerm(text, prefixes);
    if (!given) return;
    const found = options.find(
      ({ value }) => value.node.toLowerCase() === given.node.toLowerCase(),
    );
    onPick(given.name || !found ? given : found.value);
  };
  return (
    <div onFocus={() => setFocused(true)} onBlur={() => document.hasFocus() && afterClick(leave)}>
      <Combobox
        id={inputId(path)}
        placeholder="Search for a term"
        text={text}
        onText={(next) => setPending(next.trimStart() || undefined)}
        options={options}
        status={status}
        onPick={onPick}
      />
      {text && !isFocused && (
        <InputError text="This is not a term yet. Pick one from the list, or clear it." />
      )}
    </div>
  );
}
