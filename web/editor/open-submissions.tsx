import { useCallback, type ReactNode } from 'react';
import { forgetOpenSubmissions, openSubmissions } from '../github/open-submissions.ts';
import { useLogin } from '../github/session.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { useLoaded } from '../ui/use-loaded.ts';
import { nameOf } from './draft/draft.ts';
import { useEditorState } from './editor-context.ts';

const NAME_PAUSE_MS = 500;

interface Props {
  /** Asks GitHub afresh, since the contributor may just have submitted on its own page. */
  beforeSubmitting?: boolean;
  /** Offers to update a submission of the signed-in person's own. */
  onUpdate?: (issue: number) => void;
}

function Overlaps({ names, beforeSubmitting, onUpdate }: Props & { names: string[] }): ReactNode {
  const { site, root } = useSite();
  const login = useLogin();
  const ownIssue = useEditorState(({ draft }) => draft.issue);
  const open = useLoaded(
    useCallback(() => {
      if (beforeSubmitting) forgetOpenSubmissions(site);
      return openSubmissions(site);
    }, [site, beforeSubmitting]),
  );
  const overlapping = (open.kind === 'loaded' ? open.value : [])
    .map((one) => ({ ...one, classNames: one.classNames.filter((name) => names.includes(name)) }))
    .filter(({ number, classNames }) => number !== ownIssue && classNames.length > 0);
  if (overlapping.length === 0) return null;
  const update = ownIssue === undefined ? onUpdate : undefined;
  return (
    <Notice tone="warning">
      {overlapping.map(({ number, author, classNames }) => (
        <p key={number}>
          <a href={root + routes.submissions(number)}>Submission #{number}</a> by @{author} is open,
          and also touches <code>{classNames.join(', ')}</code>. Have a look, so that the work is
          not done twice.{' '}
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

/** Warns of other open submissions for the draft's classes. Editing goes on without it if GitHub fails. */
export function OpenSubmissionsNotice(props: Props): ReactNode {
  const { site } = useSite();
  const typedNames = useEditorState(({ draft }) => draft.classes.map(nameOf).join(' '));
  const names = useDebounced(typedNames, NAME_PAUSE_MS).split(' ').filter(Boolean);
  return site.repository && names.length > 0 && <Overlaps {...props} names={names} />;
}
