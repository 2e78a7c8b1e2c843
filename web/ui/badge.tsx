import type { ReactNode } from 'react';
import { stageOf, type Stage } from '../../core/format/stages.ts';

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

const STAGE_TONES: Record<Stage, Tone> = { mature: 'good', open: 'warning', ending: 'error' };

/** For a tier, a family or a disposition. */
export function StageBadge({ word }: { word: string }): ReactNode {
  const stage = stageOf(word);
  return <Badge tone={stage && STAGE_TONES[stage]}>{word}</Badge>;
}
