import type { MouseEventHandler, ReactNode } from 'react';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TermReview } from '../../../core/proposal/term/review-terms.ts';
import { RULES } from '../../../core/rules/finding.ts';
import { Badge, type Tone } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { useEditing } from '../editor-context.ts';
import { inputId } from '../inputs/control.tsx';
import { ChangedTerm } from './changed-term.tsx';
import { activeTerms, editTerms, openIndex, replaceTerm } from './edits.ts';
import { NewTerm } from './new-term.tsx';
import { OntologyCheck } from './ontology-check.tsx';
import type { TermProps } from './term-inputs.tsx';

function verdictBadge(
  { base, term }: TermOperation,
  verdict: TermReview | undefined,
): [Tone, string] | undefined {
  if (!verdict) return undefined;
  const errors = verdict.findings.filter(([rule]) => RULES[rule] === 'error');
  if (errors.some(([rule]) => rule !== 'term-definition')) return ['error', 'has an error'];
  if (errors.length > 0) return ['warning', 'needs a definition'];
  if (verdict.action === 'none')
    return ['plain', base ? 'no change yet' : 'registered, so left out'];
  if (verdict.findings.some(([rule]) => rule === 'term-near'))
    return ['warning', 'like another term'];
  if (verdict.findings.length > 0) return ['warning', 'has a warning'];
  return ['good', base ? 'change' : term.node ? 'new' : 'new, staged'];
}

interface Props extends TermProps {
  isOpen: boolean;
  onTable: (text: string) => void;
}

/** One line for a term, with its inputs below while it is open. */
export function TermRow({ isOpen, ...props }: Props): ReactNode {
  const { store } = useEditing();
  const { index, operation, verdict } = props;
  const { term, base, usedIn } = operation;
  const name = term.name.trim() || 'New term';
  const [tone, words] = verdictBadge(operation, verdict) ?? [];
  const toggle = (): void => store.show({ openPath: [isOpen ? -1 : index] });
  const remove: MouseEventHandler = ({ detail }) => {
    // The second click of a double one would meet the next term's button.
    if (detail > 1) return;
    const open = openIndex(store.state);
    const terms = activeTerms(store.state).terms.toSpliced(index, 1);
    editTerms(
      store,
      { terms },
      { openPath: [isOpen ? -1 : open - Number(open > index)], touched: new Set() },
    );
  };
  return (
    <li>
      <div className="term-row">
        <button
          type="button"
          id={inputId([index])}
          className="term-toggle"
          aria-expanded={isOpen}
          onClick={toggle}
        >
          <strong>{name}</strong> {verdict?.term.node && <code>{verdict.term.node}</code>}{' '}
          {words && <Badge tone={tone}>{words}</Badge>}
        </button>
        <IconButton icon="remove" label={`Remove ${name}`} onClick={remove} />
      </div>
      {!isOpen && <OntologyCheck {...props} />}
      {isOpen && (
        <div className="term-inputs">
          {base ? <ChangedTerm {...props} /> : <NewTerm {...props} />}
          {usedIn && (
            <p className="help">
              Its own dataset is “{usedIn}”.{' '}
              <button
                type="button"
                className="link-button"
                onClick={() => replaceTerm(store, index, { ...operation, usedIn: '' })}
              >
                Use the one below
              </button>
            </p>
          )}
        </div>
      )}
    </li>
  );
}
