import { lazy, useState, type ReactNode } from 'react';
import { useSite } from '../site/site-context.ts';
import { Dialog } from '../ui/dialog.tsx';
import { WhenLoaded } from '../ui/when-loaded.tsx';
import { setSession, useLogin } from '../github/session.ts';

const SignInOptions = lazy(() => import('./sign-in-options.tsx'));

export function SignInDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Sign in with GitHub" onClose={onClose}>
      <WhenLoaded what="sign-in">
        <SignInOptions onDone={onClose} />
      </WhenLoaded>
    </Dialog>
  );
}

export function Account(): ReactNode {
  const { site } = useSite();
  const login = useLogin();
  const [isAsking, setAsking] = useState(false);
  return (
    <div className="account">
      {login && <span>Signed in as @{login}</span>}
      <button type="button" onClick={() => (login ? setSession(site, undefined) : setAsking(true))}>
        {login ? 'Sign out' : 'Sign in'}
      </button>
      {isAsking && <SignInDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
