import type { ReactNode } from 'react';

export function Moment({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at}>
      {new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
    </time>
  );
}
