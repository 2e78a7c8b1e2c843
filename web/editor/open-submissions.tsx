import { useCallback, type ReactNode } from 'react';
import { isAboutSame, type Named } from '../../core/proposal/proposal.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { forgetOpenSubmissions, openSubmissions } from '../github/open-submissions.ts';
import { useLogin } from '../github/session.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { kindOf } from './draft/items.ts';
import { useEditorState } from './editor-context.ts';
import { NameTakenNotice } from './merge/name-taken.tsx';

const NAME_PAUSE_MS = 500;
const MAX_NAMES = 8;

interface Props {
  /** Asks GitHub afresh, since the contributor may just have submitted on its own page. */
  beforeSubmitting?: boolean;
  /** Offers to update a submission of the signed-in person's own. */
  onUpdate?: (issue: number) => void;
}

function Overlaps({ names, beforeSubmitting, onUpdate }: Props & { names: Named[] }): ReactNode {
  const { site, root } = useSite();
  const login = useLogin();
  const ownIssue = useEditorState(({ draft }) => draft.revised?.issue);
  const open = useLoaded(
    useCallback(() => {
      if (beforeSubmitting) forgetOpenSubmissions(site);
      return openSubmissions(site);
    }, [site, beforeSubmitting]),
  );
  const isOurs = (other: Named): boolean => names.some((own) => isAboutSame(own, other));
  const overlapping = (open.kind === 'loaded' ? open.value : [])
    .map((other) => ({ ...other, shared: other.names.filter(isOurs) }))
    .filter(({ number, shared }) => number !== ownIssue && shared.length > 0);
  if (overlapping.length === 0) return null;
  const update = ownIssue === undefined ? onUpdate : undefined;
  return (
    <Notice tone="warning">
      {overlapping.map(({ number, author, shared }) => (
        <p key={number}>
          <a href={root + routes.submissions(number)}>Submission #{number}</a> by @{author} is open,
          and also touches{' '}
          <Prose
            text={quoteAll(
              shared.map(({ name }) => name),
              MAX_NAMES,
            )}
          />
          . Have a look, so that the work is not done twice.{' '}
          {update && login === undefined && 'If it is yours, sign in to add this to it.'}
          {update && login === author && (
            <button type="button" className="link-button" onClick={() => update(number)}>
              Add this to your submission
            </button>
          )}
        </p>
      ))}
    </Notice>
  );
}

/** Warns of other work on what the draft touches. Editing goes on without it if GitHub fails. */
export function OpenSubmissionsNotice(props: Props): ReactNode {
  const { site } = useSite();
  const currentNames = useEditorState(({ draft }) =>
    JSON.stringify(
      draft.items.flatMap((item) => kindOf(item).names(item)).filter(({ name }) => name),
    ),
  );
  const names = JSON.parse(useDebounced(currentNames, NAME_PAUSE_MS)) as Named[];
  const isRevision = useEditorState(({ draft }) => draft.revised?.issue !== undefined);
  return (
    <>
      {/* In a new draft's form, a name is often taken only because it is half typed. */}
      {(isRevision || props.beforeSubmitting) && <NameTakenNotice />}
      {site.repository && names.length > 0 && <Overlaps {...props} names={names} />}
    </>
  );
}
