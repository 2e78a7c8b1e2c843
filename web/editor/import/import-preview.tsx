import type { ReactNode } from 'react';
import { allFields, readClass, readField, type Field } from '../../../core/class/model.ts';
import { listAt, textAt, type Json } from '../../../core/json/value.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { Notice } from '../../ui/notice.tsx';
import { Prose } from '../../ui/prose.tsx';
import { FieldTable } from '../../viewer/field-table.tsx';
import { activeClass } from '../draft/draft-store.ts';
import { addedClass, editedClass } from '../draft/draft.ts';
import { addClass, rearrange, setClasses } from '../draft/edits.ts';
import { useEditing } from '../editor-context.ts';
import type { Imported } from './read-import.ts';

interface OfferProps {
  lines: readonly string[];
  fields: Field[];
  /** The buttons that take it. */
  children: ReactNode;
}

function Lines({ lines }: Pick<OfferProps, 'lines'>): ReactNode {
  return lines.map((line, index) => (
    <p key={index}>
      <Prose text={line} />
    </p>
  ));
}

function Offer({ lines, fields, children }: OfferProps): ReactNode {
  const { set } = useEditing();
  return (
    <section aria-label="What would be taken">
      <Lines lines={lines} />
      <div className="actions">{children}</div>
      <div className="members">
        {fields.length > 0 && (
          <FieldTable fields={fields} prefixes={set.prefixes} anchorPrefix="import-" />
        )}
      </div>
    </section>
  );
}

function TableOffer({
  fields,
  notes,
  onDone,
}: {
  fields: Json[];
  notes: string[];
  onDone: () => void;
}): ReactNode {
  const { store } = useEditing();
  const present = listAt(activeClass(store.state).value, 'fields').map((field) =>
    textAt(field, 'name'),
  );
  const named = new Map(fields.map((field) => [textAt(field, 'name'), field]));
  const replaced = present.filter((name) => named.has(name));
  const models = fields.map(readField);
  const take = (): void => {
    const kept = present.map((name, from) =>
      named.has(name) ? { added: named.get(name) ?? null } : { from },
    );
    const added = [...named]
      .filter(([name]) => !present.includes(name))
      .map(([, field]) => ({ added: field }));
    rearrange(store, ['fields'], [...kept, ...added]);
    onDone();
  };
  return (
    <Offer
      fields={models}
      lines={[
        ...notes,
        ...(replaced.length > 0
          ? [`This replaces ${quoteAll(replaced)}, which the class has already.`]
          : []),
      ]}
    >
      <button type="button" className="primary" onClick={take}>
        Take {count(allFields(models).length, 'field')}
      </button>
    </Offer>
  );
}

function ClassOffer({ value, onDone }: { value: Json; onDone: () => void }): ReactNode {
  const { store, set } = useEditing();
  const { name, fields } = readClass(value);
  const existing = set.classes.get(name);
  const taken = existing && modelOf(existing) ? editedClass(existing, value) : addedClass(value);
  const take = (how: 'replace' | 'add'): void => {
    const { draft, active } = store.state;
    if (how === 'add') addClass(store, taken);
    else setClasses(store, draft.classes.with(active, taken), active);
    onDone();
  };
  const what = taken.base
    ? `The set has ${quote(name)} already, so this is an edit of it.`
    : `A new class${name && `, ${quote(name)},`} with ${count(allFields(fields).length, 'field')}.`;
  return (
    <Offer fields={fields} lines={[what]}>
      <button type="button" className="primary" onClick={() => take('replace')}>
        Put it in the form
      </button>
      <button type="button" onClick={() => take('add')}>
        Add it as another class
      </button>
      <span className="muted">Undo brings back what is there now.</span>
    </Offer>
  );
}

export function ImportPreview({
  imported,
  onDone,
}: {
  imported: Imported;
  onDone: () => void;
}): ReactNode {
  if (imported.kind === 'table') return <TableOffer {...imported} onDone={onDone} />;
  if (imported.kind === 'class') return <ClassOffer value={imported.value} onDone={onDone} />;
  return (
    <Notice tone="error">
      <Lines
        lines={[
          ...imported.problems.slice(0, 20),
          'Nothing was taken, and your draft is as it was.',
        ]}
      />
    </Notice>
  );
}
