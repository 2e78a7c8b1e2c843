import { useCallback, type ReactNode } from 'react';
import { differingKeys } from '../../../core/changes/merge-rows.ts';
import { Pending } from '../../github/pending.tsx';
import { setFor } from '../../site/load-registries.ts';
import { useSite } from '../../site/site-context.ts';
import { useLoaded } from '../../ui/use-loaded.ts';
import { activeItem } from '../draft/draft-store.ts';
import { rowOperation } from '../draft/row-item.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { InlineFindings } from '../inputs/control.tsx';
import { AddItemButtons } from '../item-tabs.tsx';
import { SideComments } from '../side-comments.tsx';
import '../terms/terms-form.css';
import './registries.css';

interface Props extends FormProps {
  title: ReactNode;
  /** It is drawn once the registries have loaded. */
  children: ReactNode;
  /** The form itself shows the findings that belong to none of its inputs. */
  hasOwnFindings?: boolean;
}

/** The page around the form of a binding, a prefix or a refactoring. */
export function RowStep({ title, heading, toolbar, children, hasOwnFindings }: Props): ReactNode {
  const active = useEditorState((state) => state.active);
  // That a form changes nothing is no news while it is as it opened.
  const isUntouched = useEditorState((state) => {
    const item = activeItem(state);
    if (item.kind === 'class' || item.kind === 'term') return false;
    const { base, values } = rowOperation(item);
    return base !== null && differingKeys(base, values).length === 0;
  });
  const { metaFiles } = useEditing().set;
  return (
    <div className="terms-step">
      {heading(title)}
      {toolbar()}
      <SideComments />
      {metaFiles.size > 0 ? (
        <div key={active} className="row-form">
          {children}
          {!isUntouched && !hasOwnFindings && <InlineFindings path={[]} ownOnly />}
        </div>
      ) : (
        <RegistriesPending />
      )}
      <AddItemButtons />
    </div>
  );
}

/** The editor loads them. This asks too, only to tell of a failure. */
export function RegistriesPending(): ReactNode {
  const [data, { set }] = [useSite(), useEditing()];
  const loaded = useLoaded(useCallback(() => setFor(data, set, ['binding']), [data, set]));
  return (
    <Pending what="registries" loaded={loaded.kind === 'failed' ? loaded : { kind: 'loading' }} />
  );
}
