import { useEffect, useRef, type ReactNode } from 'react';
import { loginOf } from '../github/connect.ts';
import { useSite } from '../site/site-context.ts';
import { DeviceSignIn } from './device-sign-in.tsx';
import { setSession, type Credentials } from '../github/session.ts';
import './sign-in.css';
import { TokenSignIn } from './token-sign-in.tsx';

export default function SignInOptions({ onDone }: { onDone: () => void }): ReactNode {
  const { site } = useSite();
  const { clientId, relayUrl } = site;
  // Whoever closes the dialog has cancelled, even if GitHub's answer is on its way.
  const isOpen = useRef(false);
  useEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);
  const signIn = async (credentials: Credentials, signal?: AbortSignal): Promise<void> => {
    const login = await loginOf(site, credentials.token);
    if (signal?.aborted || !isOpen.current) return;
    setSession(site, { ...credentials, login, apiUrl: site.apiUrl });
    onDone();
  };
  const byToken = <TokenSignIn onToken={(token) => signIn({ token })} />;
  if (!clientId || !relayUrl) return byToken;
  return (
    <>
      <DeviceSignIn app={{ clientId, relayUrl }} onGranted={signIn} />
      <details className="other-way">
        <summary>Use a token instead</summary>
        {byToken}
      </details>
    </>
  );
}
