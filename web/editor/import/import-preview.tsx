import { useState, type ReactNode } from 'react';
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass, readField, type Field } from '../../../core/class/model.ts';
import { ownFields } from '../../../core/format/term-parts.ts';
import { withValue } from '../../../core/json/path.ts';
import { listAt, type Json } from '../../../core/json/value.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { capitalise, count } from '../../../core/text/wording.ts';
import { hostedUrl } from '../../site/index-links.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { Notice } from '../../ui/notice.tsx';
import { Prose } from '../../ui/prose.tsx';
import { FieldTable } from '../../viewer/field-table.tsx';
import { storeAsNewDraft } from '../draft/draft-storage.ts';
import { activeClass } from '../draft/draft-store.ts';
import { addedClass, editedClass, nameOf, type Draft } from '../draft/draft.ts';
import { addClass, editClass, setClasses, setValue } from '../draft/edits.ts';
import { useEditing } from '../editor-context.ts';
import { addFields } from './add-fields.ts';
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
    <section aria-label="What would be imported">
      <Lines lines={lines} />
      <div className="actions">{children}</div>
      <div className="members">
        {fields.length > 0 && (
          <FieldTable fields={fields} format={set.format} anchorPrefix="import-" />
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
  const present = listAt(activeClass(store.state).value, 'fields');
  const { fields: joined, skipped } = addFields(present, fields);
  const size = (list: Json[]): number => ownFields(list.map(readField)).length;
  const take = (how: 'add' | 'replace'): void => {
    const { value } = activeClass(store.state);
    // Adding moves no entry, so what is being typed in one stays where it is.
    if (how === 'add') editClass(store, { value: withValue(value, ['fields'], joined) });
    else setValue(store, ['fields'], fields);
    onDone();
  };
  const added = size(joined) - size(present);
  const stay =
    skipped.length > 0
      ? [`The class has ${quoteAll(skipped)} already. Adding leaves what is there as it is.`]
      : [];
  return (
    <Offer fields={fields.map(readField)} lines={[...notes, ...stay]}>
      <button type="button" className="primary" disabled={added === 0} onClick={() => take('add')}>
        Add {count(added, 'field')}
      </button>
      {present.length > 0 && (
        <button type="button" onClick={() => take('replace')}>
          Replace the class's {count(size(present), 'field')}
        </button>
      )}
    </Offer>
  );
}

/** The draft is opened as a stored one is, and so is merged with what has changed since. */
function DraftOffer({ draft }: { draft: Draft }): ReactNode {
  const { site, root } = useSite();
  const [hasFailed, setFailed] = useState(false);
  const open = (): void => {
    const id = storeAsNewDraft(site, draft);
    if (id) location.assign(hostedUrl(root + routes.new({ draft: id })));
    else setFailed(true);
  };
  const what = `A draft of ${quoteAll(draft.classes.map(nameOf))}. The one that is open now stays under "Drafts".`;
  return (
    <Offer
      fields={[]}
      lines={[
        hasFailed
          ? "The draft cannot be opened, because this browser's storage is full or blocked."
          : what,
      ]}
    >
      <button type="button" className="primary" onClick={open}>
        Open this draft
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
  const published = modelOf(existing);
  const changes = published ? diffClasses(published, readClass(value), set.format).changes : [];
  const differences =
    published && changes.length === 0
      ? ['Nothing.']
      : changes.map(({ message }) => `${capitalise(message)}.`);
  const what = taken.base
    ? `The set has ${quote(name)} already, so this is an edit of it. If the file is an older copy, it undoes what has changed since. It differs in this:`
    : `A new class${name && `, ${quote(name)},`} with ${count(ownFields(fields).length, 'field')}.`;
  return (
    <Offer fields={fields} lines={[what, ...differences]}>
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
  if (imported.kind === 'draft') return <DraftOffer draft={imported.draft} />;
  if (imported.kind === 'class') return <ClassOffer value={imported.value} onDone={onDone} />;
  return (
    <Notice tone="error">
      <Lines
        lines={[
          ...imported.errors.slice(0, 20),
          'Nothing was imported, and your draft is unchanged.',
        ]}
      />
    </Notice>
  );
}
