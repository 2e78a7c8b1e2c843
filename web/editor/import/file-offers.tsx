/** @file What the import offers for a file that is not a table. */
import { useState, type ReactNode } from 'react';
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import { ownFields } from '../../../core/format/term-sub-fields.ts';
import type { Json } from '../../../core/json/value.ts';
import { modelOf } from '../../../core/set/schema-set.ts';
import { capped } from '../../../core/table/field-table.ts';
import { quote, quoteAll } from '../../../core/text/quote.ts';
import { capitalise, count } from '../../../core/text/wording.ts';
import { hostedUrl } from '../../site/index-links.ts';
import { routes } from '../../site/routes.ts';
import { useSite } from '../../site/site-context.ts';
import { unbumped } from '../draft/class-operations.ts';
import { storeAsNewDraft } from '../draft/draft-storage.ts';
import { addedClass, editedClass, type Draft } from '../draft/draft.ts';
import { setIntake, withItem } from '../draft/edits.ts';
import { titleOf } from '../draft/items.ts';
import { useEditing } from '../editor-context.ts';
import { Offer } from './offer.tsx';

/** The draft is opened as a stored one is, and so is merged with what has changed since. */
export function DraftOffer({ draft }: { draft: Draft }): ReactNode {
  const { site, root } = useSite();
  const { store } = useEditing();
  const [hasFailed, setFailed] = useState(false);
  const open = (): void => {
    const id = storeAsNewDraft(site, draft);
    if (!id) return setFailed(true);
    // The dialog stays until the page goes, so that nobody types into the old form.
    setIntake(store, store.state.active, undefined);
    location.assign(hostedUrl(root + routes.new({ draft: id })));
  };
  const what = `A draft of ${quoteAll(draft.items.map(titleOf))}. The one that is open now stays under "Drafts".`;
  return (
    <Offer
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

export function ClassOffer({
  value,
  notes,
  onDone,
}: {
  value: Json;
  notes: string[];
  onDone: () => void;
}): ReactNode {
  const { store, set } = useEditing();
  const { name, fields } = readClass(value);
  const existing = set.classes.get(name);
  const taken =
    existing && modelOf(existing)
      ? unbumped(editedClass(existing, value), set.format, 'file')
      : addedClass(value);
  const take = (how: 'replace' | 'add'): void => {
    store.edit(({ items, active }) => ({
      items:
        how === 'add'
          ? [...withItem(items, active, (item) => ({ ...item, intake: undefined })), taken]
          : withItem(items, active, () => taken),
      active: taken.root.id,
      open: undefined,
    }));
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
    <Offer model={readClass(value)} lines={[...notes, what, ...capped(differences, 'change')]}>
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
