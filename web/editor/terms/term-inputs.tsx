/** @file The inputs that a new term and a change to a registered one both have. */
import type { ComponentProps, ReactNode } from 'react';
import { exampleCurie } from '../../../core/format/prefixes.ts';
import { termInText, unknownPrefix } from '../../../core/format/curie-in-text.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TermReview } from '../../../core/proposal/term/review-terms.ts';
import { sameNameKey } from '../../../core/terms/same-name.ts';
import type { TermValues } from '../../../core/terms/term.ts';
import type { TermData } from '../../site/load-terms.ts';
import { useEditing } from '../editor-context.ts';
import { TextChips } from '../inputs/chips.tsx';
import { Control } from '../inputs/control.tsx';
import { textFormat } from '../inputs/formats.ts';
import { BoundText, TextInput } from '../inputs/text-input.tsx';
import { PrefixOffer } from '../registries/prefix-offer.tsx';
import { editTerm, renameTerm } from './edits.ts';
import { knownHit } from './ontology-checks.ts';

export interface TermProps {
  /** Of its entry. */
  id: string;
  path: JsonPath;
  operation: TermOperation;
  /** It may be a key behind the inputs. Undefined while the term is blank. */
  reviewed: TermReview | undefined;
  data: TermData;
}

/** A label after the id is the term's name. If it has another, the text stays for the error to show. */
export function useIdRespelling({ id, operation: { term, base }, data }: TermProps): () => void {
  const { store } = useEditing();
  return () => {
    const given = termInText(term.node, data.prefixes);
    // An address with a new prefix stays, since the prefix's form is filled in from it.
    if (!given || given.node === term.node || unknownPrefix(term.node, data.prefixes)) return;
    const name = base || term.name ? term.name : given.name;
    if (!given.name || sameNameKey(given.name) === sameNameKey(name))
      editTerm(
        store,
        id,
        { node: given.node, name: base ? name : given.name || name },
        { isTyping: true },
      );
  };
}

export function NameInput({
  id,
  path,
  operation,
  data,
  ...rest
}: Omit<TermProps, 'reviewed'> & Partial<Omit<ComponentProps<typeof TextInput>, 'id'>>): ReactNode {
  const { store } = useEditing();
  return (
    <TextInput
      {...rest}
      path={[...path, 'name']}
      value={operation.term.name}
      onText={(name) => renameTerm(store, id, { name }, data.registry, { isTyping: true })}
    />
  );
}

export function IdInput(props: TermProps): ReactNode {
  const path = [...props.path, 'node'];
  return (
    <Control
      path={path}
      label="Id or web address"
      help={`Such as ${exampleCurie(props.data.prefixes)}, or the address of the term's page in its ontology.`}
    >
      <BoundText path={path} onBlur={useIdRespelling(props)} />
      <PrefixOffer text={props.operation.term.node} />
    </Control>
  );
}

export function DefinitionInput({
  path: termPath,
  data,
  help,
}: TermProps & { help?: string }): ReactNode {
  const path = [...termPath, 'definition'];
  if (!data.registry.keys.includes('definition')) return null;
  return (
    <Control path={path} label="Definition" help={help}>
      <BoundText path={path} multiline isProse rows={3} />
    </Control>
  );
}

const LISTS = [
  ['synonyms', 'Synonyms', 'Other spellings and abbreviations.', 'synonym'],
  ['equivalent', 'Equivalent ids', 'Ids that mean the same in other ontologies.', 'id'],
] as const;

export function ListInputs({ path, operation, data }: TermProps): ReactNode {
  return LISTS.filter(([key]) => data.registry.keys.includes(key)).map(
    ([key, label, help, noun]) => (
      <Control key={key} path={[...path, key]} label={label} help={help}>
        <TextChips
          path={[...path, key]}
          format={textFormat('')}
          whenEmpty={[]}
          takesCommas
          noun={noun}
        />
        {key === 'equivalent' &&
          operation.term.equivalent.map((id) => <PrefixOffer key={id} text={id} />)}
      </Control>
    ),
  );
}

/** Offers the name and the definition that the term's id has in its ontology. */
export function OntologyOffers({
  id,
  operation: { term, base },
  reviewed,
  data,
}: TermProps): ReactNode {
  const { store } = useEditing();
  const hit =
    reviewed?.action !== 'none' && !base?.node ? knownHit(reviewed?.term.node ?? '') : undefined;
  if (!hit) return null;
  const offer = (words: string, values: Partial<TermValues>): ReactNode => (
    <button
      type="button"
      className="link-button"
      onClick={() => renameTerm(store, id, values, data.registry)}
    >
      {words}
    </button>
  );
  const hasOtherDefinition = hit.definition && term.definition.trim() !== hit.definition.trim();
  return (
    <>
      {!base && sameNameKey(hit.name) !== sameNameKey(term.name) && (
        <p className="help">
          Its ontology calls it “{hit.name}”. {offer('Use that name', { name: hit.name })}
        </p>
      )}
      {hasOtherDefinition && data.registry.keys.includes('definition') && (
        <p className="help">
          Its ontology defines it as: {hit.definition}{' '}
          {offer('Use that definition', { definition: hit.definition })}
        </p>
      )}
    </>
  );
}
