import { useCallback, useEffect } from 'react';
import { connect } from '../github/connect.ts';
import { getSubmission } from '../github/submission-issues.ts';
import { useSite } from '../site/site-context.ts';
import { useRefreshed } from '../ui/use-refreshed.ts';
import { isEditedMeanwhile, type Outgoing } from './send-proposal.ts';

export type SubmissionCheck = 'checking' | 'unknown' | 'closed' | 'edited' | 'unchanged';

/**
 * Compares a revision with its issue as soon as it is shown, and whenever the contributor comes back
 * to the tab. Text that is pasted on GitHub passes no later check.
 */
export function useSubmissionCheck(outgoing: Outgoing): [SubmissionCheck, digest?: string] {
  const { site } = useSite();
  const { issue, digest, rationale } = outgoing.revised ?? {};
  // After a merge the draft has seen a later state than the one that was loaded here.
  const seen = JSON.stringify([digest, rationale]);
  const { loaded, refresh } = useRefreshed(
    useCallback(
      async () =>
        issue === undefined || !site.repository || !seen
          ? undefined
          : getSubmission(connect(site), issue),
      [site, issue, seen],
    ),
  );
  useEffect(() => {
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, [refresh]);

  if (issue === undefined) return ['unchanged'];
  if (loaded.kind !== 'loaded') return [loaded.kind === 'loading' ? 'checking' : 'unknown'];
  if (!loaded.value) return ['unknown'];
  if (!loaded.value.isOpen) return ['closed'];
  return [isEditedMeanwhile(loaded.value, outgoing) ? 'edited' : 'unchanged', loaded.value.digest];
}
