import { useState, type ReactNode } from 'react';
import { idInAddress } from '../../../core/format/id-address.ts';
import { splitCurie, type CuriePrefixes } from '../../../core/format/prefixes.ts';
import { termInText, unknownPrefix } from '../../../core/format/curie-in-text.ts';
import { textAt } from '../../../core/json/value.ts';
import {
  addressValues,
  blankPrefix,
  splitAddress,
} from '../../../core/proposal/prefix/new-prefix.ts';
import { errorMessage } from '../../../core/text/wording.ts';
import { setFor } from '../../site/load-registries.ts';
import { useSite } from '../../site/site-context.ts';
import { nameOf, type Item } from '../draft/draft.ts';
import { addItem } from '../draft/edits.ts';
import { draftRow } from '../draft/row-item.ts';
import { useEditing, useSetAfter } from '../editor-context.ts';

/** What the text needs a prefix for: its name where it has one, and the address of a term where it is one. */
function missingPrefix(
  text: string,
  prefixes: CuriePrefixes,
): { name: string; base: string } | undefined {
  const [name, term] = [unknownPrefix(text, prefixes), termInText(text, prefixes)];
  const address = splitAddress(text, splitCurie(term?.node ?? '')?.local);
  const isResolver = /identifiers\.org|bioregistry\.io|n2t\.net/i.test(text);
  if (name) return { name, base: isResolver ? '' : (address?.base ?? '') };
  const isUnread = !term && prefixes.length > 0 && idInAddress(text.trim(), prefixes) === undefined;
  return isUnread && address ? { name: address.prefix, base: address.base } : undefined;
}

/** Beside an id whose prefix the set lacks. */
export function PrefixOffer({ text }: { text: string }): ReactNode {
  const [data, { store, set }] = [useSite(), useEditing()];
  const [error, setError] = useState('');
  const missing = missingPrefix(text, useSetAfter().format.prefixes);
  if (!missing) return null;

  const propose = async (): Promise<void> => {
    const whole = await setFor(data, set, ['prefix']);
    const isThis = (item: Item): boolean =>
      item.kind === 'prefix' &&
      (missing.name
        ? nameOf(item).toLowerCase() === missing.name.toLowerCase()
        : textAt(item.root.json, 'uri_base') === missing.base);
    const own = store.state.draft.items.find(isThis);
    const values = { ...blankPrefix(whole), ...addressValues(whole, missing.base) };
    if (own) store.show({ active: own.root.id, open: undefined });
    else addItem(store, draftRow({ kind: 'prefix', name: missing.name, values, base: null }));
  };

  return (
    <p className="help">
      <button
        type="button"
        className="link-button"
        onClick={() => void propose().catch((cause: unknown) => setError(errorMessage(cause)))}
      >
        {missing.name ? 'Propose this prefix' : 'Propose a prefix for this address'}
      </button>{' '}
      {error && <span role="alert">The registry could not be loaded. {error}</span>}
    </p>
  );
}
