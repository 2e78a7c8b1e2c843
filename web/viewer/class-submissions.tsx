import { useCallback, type ReactNode } from 'react';
import { isAboutSame } from '../../core/proposal/proposal.ts';
import { openSubmissions } from '../github/open-submissions.ts';
import { Pending } from '../github/pending.tsx';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

export default function ClassSubmissions({ name }: { name: string }): ReactNode {
  const { site, root } = useSite();
  const loaded = useLoaded(useCallback(() => openSubmissions(site), [site]));
  if (loaded.kind !== 'loaded') return <Pending what="submissions" loaded={loaded} />;
  const touching = loaded.value.filter(({ names }) =>
    names.some((other) => isAboutSame({ kind: 'class', name }, other)),
  );
  return (
    <Notice>
      {touching.length === 0 && <p>No open submission touches this class.</p>}
      {touching.map(({ number, author }) => (
        <p key={number}>
          <a href={root + routes.submissions(number)}>Submission #{number}</a> by @{author} would
          change this class.
        </p>
      ))}
    </Notice>
  );
}
