import { memo, use, type ReactNode } from 'react';
import { isWithin, toPointer } from '../../../core/json/path.ts';
import { type Finding, isError } from '../../../core/rules/finding.ts';
import { USED_IN } from '../../../core/terms/term.ts';
import { conversionText } from '../../../core/terms/unit-terms.ts';
import { Badge, type Tone } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { editList, setValue } from '../draft/edits.ts';
import type { Entry } from '../draft/entry.ts';
import { TERMS, operationOf } from '../draft/term-item.ts';
import { FindingsContext, ToDoContext, useEditing } from '../editor-context.ts';
import { InlineFindings, inputId } from '../inputs/control.tsx';
import { BoundText } from '../inputs/text-input.tsx';
import { PrefixOffer } from '../registries/prefix-offer.tsx';
import { ChangedTerm } from './changed-term.tsx';
import { NewTerm } from './new-term.tsx';
import { NameInput, useIdRespelling, type TermProps } from './term-inputs.tsx';

function resultBadge(
  { operation: { base, term }, reviewed }: TermProps,
  findings: readonly Finding[],
): [Tone, string] | undefined {
  if (!reviewed) return undefined;
  const errors = findings.filter(isError);
  if (errors.some(({ rule }) => rule !== 'term-definition')) return ['error', 'has an error'];
  if (errors.length > 0) return ['warning', 'needs a definition'];
  if (reviewed.action === 'none')
    return ['plain', base ? 'no change yet' : 'registered, so left out'];
  if (findings.some(({ rule }) => rule === 'term-near')) return ['warning', 'like another term'];
  if (findings.length > 0) return ['warning', 'has a warning'];
  return ['good', base ? 'change' : term.node ? 'new' : 'new, staged'];
}

/** What a closed term shows, so that a batch can be read and corrected at a glance. */
function Cells(props: TermProps & { name: string }): ReactNode {
  const { id, path, name, operation, data } = props;
  const { base } = operation;
  const shared = { 'aria-describedby': `${inputId(path)}-notes` };
  return (
    <>
      <NameInput
        {...shared}
        {...{ id, path, operation, data }}
        className="term-name"
        aria-label={`Name of ${name}`}
        readOnly={base !== null}
      />
      <BoundText
        {...shared}
        path={[...path, 'node']}
        className="code-input"
        aria-label={`Id of ${name}`}
        placeholder="no id yet"
        readOnly={Boolean(base?.node)}
        onBlur={useIdRespelling(props)}
      />
      {data.registry.keys.includes('definition') && (
        <BoundText
          {...shared}
          path={[...path, 'definition']}
          multiline
          isProse
          rows={1}
          aria-label={`Definition of ${name}`}
          placeholder="Definition"
        />
      )}
    </>
  );
}

interface Props extends Pick<TermProps, 'reviewed' | 'data'> {
  entry: Entry;
  index: number;
  /** Only the term that is open has it. */
  onTable: ((text: string) => void) | undefined;
}

/** A row of the grid of terms, or all the inputs of its term while it is open. */
export const TermRow = memo(function TermRow({
  entry,
  index,
  reviewed,
  data,
  onTable,
}: Props): ReactNode {
  const { store } = useEditing();
  const [{ id }, path, operation] = [entry, [...TERMS, index], operationOf(entry)];
  const props = { id, path, operation, reviewed, data };
  const isOpen = onTable !== undefined;
  const { term, base, usedIn } = operation;
  const name = term.name.trim() || 'New term';
  const isOwn = ({ pointer }: Finding): boolean => isWithin(pointer, toPointer(path));
  const [shown, toDo] = [use(FindingsContext).filter(isOwn), use(ToDoContext).filter(isOwn)];
  const [tone, words] = resultBadge(props, [...shown, ...toDo]) ?? [];
  const badge = words && <Badge tone={tone}>{words}</Badge>;
  const { active } = store.state;
  const remove = (): void =>
    editList(
      store,
      { entry: active, path },
      (terms) => terms.filter((other) => other.id !== id),
      isOpen ? { open: active } : {},
    );

  return (
    <li>
      <div className={isOpen ? 'term-row' : 'term-row closed'}>
        <button
          type="button"
          id={inputId(path)}
          className="term-toggle"
          aria-label={isOpen ? undefined : `${name} details`}
          title={isOpen ? undefined : 'More about this term'}
          aria-expanded={isOpen}
          onClick={() => store.show({ open: isOpen ? active : id })}
        >
          {isOpen && (
            <>
              <strong>{name}</strong> {reviewed?.term.node && <code>{reviewed.term.node}</code>}{' '}
              {badge}
            </>
          )}
        </button>
        {!isOpen && (
          <>
            <Cells {...props} name={name} />
            <span className="term-result">{badge}</span>
          </>
        )}
        <IconButton icon="remove" label={`Remove ${name}`} onClick={remove} />
      </div>
      {!isOpen && (
        <div className="term-notes" id={`${inputId(path)}-notes`}>
          {conversionText(term) && <p className="help">{conversionText(term)}</p>}
          <InlineFindings path={path} />
          <PrefixOffer text={term.node} />
        </div>
      )}
      {isOpen && (
        <div className="term-inputs">
          {base ? <ChangedTerm {...props} /> : <NewTerm {...props} onTable={onTable} />}
          {usedIn && (
            <p className="help">
              Its own dataset is “{usedIn}”.{' '}
              <button
                type="button"
                className="link-button"
                onClick={() => setValue(store, { entry: id, path: [USED_IN] }, '')}
              >
                Use the one below
              </button>
            </p>
          )}
        </div>
      )}
    </li>
  );
});
