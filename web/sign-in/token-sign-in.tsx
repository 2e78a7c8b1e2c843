import { useState, type ReactNode, type SubmitEvent } from 'react';
import { explainFailure, statusOf } from '../github/failure.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';

const REFUSED =
  'GitHub does not know this token. Check that all of it was copied, and that it has not expired.';
const MALFORMED = 'This is not a token: a token is one word of letters, digits and underscores.';

export function TokenSignIn({ onToken }: { onToken: (token: string) => Promise<void> }): ReactNode {
  const { site } = useSite();
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<string>();
  const query = new URLSearchParams({ scopes: 'public_repo', description: 'DID Schema Studio' });

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const token = text.trim();
    if (!/^[!-~]+$/.test(token)) return setFailure(MALFORMED);
    setFailure(undefined);
    onToken(token).catch((error: unknown) =>
      setFailure(statusOf(error) === 401 ? REFUSED : explainFailure(error)),
    );
  };

  return (
    <form onSubmit={submit}>
      <p>
        <a
          href={`${site.githubUrl}/settings/tokens/new?${query.toString()}`}
          target="_blank"
          rel="noreferrer"
        >
          Make a classic token
        </a>{' '}
        with the scope <code>public_repo</code> (<code>repo</code> if the repository is private) and
        an early expiry date. A fine-grained token works only if you belong to{' '}
        <code>{site.repository?.split('/')[0]}</code>, and needs write access to issues.
      </p>
      <p className="muted">The token stays in this tab, and is sent only to GitHub.</p>
      <div className="token-row">
        <label htmlFor="token">Token</label>
        <input
          id="token"
          type="password"
          autoComplete="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <button type="submit">Use this token</button>
      </div>
      {failure && (
        <Notice tone="error">
          <p>{failure}</p>
        </Notice>
      )}
    </form>
  );
}
