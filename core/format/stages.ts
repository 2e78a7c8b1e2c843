/** Whether a class can be relied on, may still change, or is on its way out. */
export type Stage = 'mature' | 'open' | 'ending';

const STAGES = new Map<string, Stage>([
  ['stable', 'mature'],
  ['persist', 'mature'],
  ['draft', 'open'],
  ['in_progress', 'open'],
  ['deprecated', 'ending'],
  ['retire', 'ending'],
]);

/** For a tier or a disposition. A word that is not listed is shown without a colour. */
export function stageOf(word: string): Stage | undefined {
  return STAGES.get(word);
}
