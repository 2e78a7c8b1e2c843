/** @file The inputs that a new term and a change to a registered one both have. */
import type { ReactNode } from 'react';
import { exampleCurie } from '../../../core/format/prefixes.ts';
import { typedTerm } from '../../../core/format/typed-curie.ts';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TermReview } from '../../../core/proposal/term/review-terms.ts';
import type { RawFinding } from '../../../core/rules/finding.ts';
import { nameKey, type TermKey } from '../../../core/terms/term.ts';
import type { TermData } from '../../site/load-terms.ts';
import { useEditing } from '../editor-context.ts';
import { editTerm } from './edits.ts';
import { TextField } from './text-field.tsx';

export interface TermProps {
  index: number;
  operation: TermOperation;
  /** It may be a key behind the inputs. Undefined while the term is blank. */
  verdict: TermReview | undefined;
  data: TermData;
}

export function findingsAt(verdict: TermReview | undefined, key: TermKey): RawFinding[] {
  return verdict?.findings.filter(([, [at]]) => at === key) ?? [];
}

export function IdInput({ index, operation: { term, base }, verdict, data }: TermProps): ReactNode {
  const { store } = useEditing();
  const group = `${index} node`;
  const respell = (): void => {
    const typed = typedTerm(term.node, data.prefixes);
    if (!typed || typed.node === term.node) return;
    // A label after the id is the term's name. If it has another, the text stays for the error to show.
    const name = base || term.name ? term.name : typed.name;
    if (!typed.name || nameKey(typed.name) === nameKey(name))
      editTerm(store, index, { node: typed.node, name: base ? name : typed.name || name }, group);
  };
  return (
    <TextField
      path={[index, 'node']}
      label="Id or web address"
      help={`Such as ${exampleCurie(data.prefixes)}, or the address of the term's page in its ontology.`}
      value={term.node}
      findings={findingsAt(verdict, 'node')}
      onChange={(node) => editTerm(store, index, { node }, group)}
      onBlur={respell}
    />
  );
}

export function DefinitionInput({
  index,
  operation,
  verdict,
  data,
  help,
}: TermProps & { help?: string }): ReactNode {
  const { store } = useEditing();
  if (!data.registry.keys.includes('definition')) return null;
  return (
    <TextField
      path={[index, 'definition']}
      label="Definition"
      help={help}
      rows={3}
      value={operation.term.definition}
      findings={findingsAt(verdict, 'definition')}
      onChange={(definition) => editTerm(store, index, { definition }, `${index} definition`)}
    />
  );
}

const LISTS = [
  ['synonyms', 'Synonyms', 'Other spellings and abbreviations, one on each line.'],
  ['equivalent', 'Equivalent ids', 'Ids that mean the same in other ontologies, one on each line.'],
] as const;

export function ListInputs({ index, operation, verdict, data }: TermProps): ReactNode {
  const { store } = useEditing();
  return LISTS.filter(([key]) => data.registry.keys.includes(key)).map(([key, label, help]) => (
    <TextField
      key={key}
      path={[index, key]}
      label={label}
      help={help}
      rows={2}
      value={operation.term[key].join('\n')}
      findings={findingsAt(verdict, key)}
      onChange={(text) =>
        editTerm(store, index, { [key]: text ? text.split('\n') : [] }, `${index} ${key}`)
      }
    />
  ));
}
