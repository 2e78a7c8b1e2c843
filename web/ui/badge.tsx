import type { ReactNode } from 'react';

export type Tone = 'plain' | 'info' | 'good' | 'warning' | 'error';

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

const TIER_TONES = new Map<string, Tone>([
  ['stable', 'good'],
  ['draft', 'warning'],
  ['deprecated', 'error'],
]);

export function TierBadge({ tier }: { tier: string }): ReactNode {
  return <Badge tone={TIER_TONES.get(tier)}>{tier}</Badge>;
}
